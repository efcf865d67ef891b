/** Turning bearer tokens into callers. Not API. */
@NullMarked
package chat.parlor.application.internal.identity;

import org.jspecify.annotations.NullMarked;
