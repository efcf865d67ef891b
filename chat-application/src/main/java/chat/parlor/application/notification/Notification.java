package chat.parlor.application.notification;

import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import java.time.Instant;
import java.util.Optional;

/** One entry of a user's feed. */
public interface Notification {
  /**
   * Why it is there. A message appears once, as the first of these that fits. Later releases may
   * add kinds.
   */
  enum Kind {
    /** The message names the user as {@code @username}. */
    MENTION,
    /** The message answers one of the user's. */
    REPLY,
    /** Any other message of someone else's, in a conversation that is not muted. */
    MESSAGE,
    /** The user is invited to a room, and has not answered. */
    INVITATION
  }

  /** Why it is there, which says whether it has a message or an invitation. */
  Kind kind();

  /** The number of its message or invitation. */
  long number();

  /** The conversation that its message is in, or the room that its invitation is to. */
  ConversationId conversationId();

  /** When its message or invitation was sent. The feed is in this order. */
  Instant createdAt();

  /** Whether the user's read marker has reached its message. An invitation is never read. */
  boolean isRead();

  /** The message in its present state. Empty for an invitation. */
  Optional<Message> message();

  /** The invitation, which is still open. Empty for a message. */
  Optional<InvitationView> invitation();
}
