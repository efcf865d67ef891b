/** What the use cases share for reading. Not API. */
@NullMarked
package chat.parlor.application.internal;

import org.jspecify.annotations.NullMarked;
