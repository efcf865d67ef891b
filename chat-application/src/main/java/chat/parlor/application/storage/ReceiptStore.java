package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Port: when each marker of a direct conversation advanced. */
public interface ReceiptStore {
  /** Notes that a marker of the user's moved up to {@code seq}. */
  void advance(ConversationId conversation, UserId user, Marker marker, long seq, Instant at);

  /**
   * For each of these direct messages that its receiver's marker has reached, when it first did.
   */
  Map<MessageId, Instant> reachedAt(Marker marker, List<Message> messages);

  /** The two markers of a membership. */
  enum Marker {
    /** How far messages have reached one of the member's devices. */
    DELIVERED,
    /** How far the member has read. */
    READ
  }
}
