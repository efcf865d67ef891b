/** The running machinery that use cases are given. Not API. */
@NullMarked
package chat.parlor.application.internal.core;

import org.jspecify.annotations.NullMarked;
