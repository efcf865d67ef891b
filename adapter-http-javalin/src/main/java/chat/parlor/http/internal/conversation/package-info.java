/** Routes for conversation lists, unread counts, markers, one's own view and catching up. */
@NullMarked
package chat.parlor.http.internal.conversation;

import org.jspecify.annotations.NullMarked;
