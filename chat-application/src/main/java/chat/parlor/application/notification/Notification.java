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
    MENTION,
    REPLY,
    MESSAGE,
    INVITATION
  }

  Kind kind();

  /** The number of its message or invitation. */
  long number();

  ConversationId conversationId();

  Instant createdAt();

  /** Whether the user's read marker has reached its message. An invitation is never read. */
  boolean isRead();

  /** Present unless this is an invitation. */
  Optional<Message> message();

  Optional<InvitationView> invitation();
}
