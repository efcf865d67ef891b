/** Conversations of every kind: lists, unread counts, markers and catching up. */
@NullMarked
package chat.parlor.application.conversation;

import org.jspecify.annotations.NullMarked;
