/** The write path: one queue, one writer, one commit for many commands. Not API. */
@NullMarked
package chat.parlor.application.internal.write;

import org.jspecify.annotations.NullMarked;
