/** Routes for conversation lists, unread counts, markers and catching up. */
@NullMarked
package chat.parlor.http.internal.conversation;

import org.jspecify.annotations.NullMarked;
