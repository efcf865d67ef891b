/** Conversations of every kind, and the memberships in them. */
@NullMarked
package chat.parlor.domain.conversation;

import org.jspecify.annotations.NullMarked;
