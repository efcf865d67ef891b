package chat.parlor.application.storage;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Port: messages. Their times of delivery and reading are not stored here, but come from the {@link
 * ReceiptStore}. No call may take longer for a long history, beyond the depth of an index.
 */
public interface MessageStore {
  /** Stores new messages. Fails if a {@code seq} is taken. */
  void append(List<Appended> messages);

  /** Stores a message's new {@code rev}, content and times, and keeps no trace of the old text. */
  void revise(Message message);

  Optional<Message> find(MessageId id);

  /** The ids of the messages that have these keys. */
  Map<ClientKey, MessageId> findByClientKeys(Collection<ClientKey> keys);

  /** Those from {@code firstSeq} to {@code lastSeq}, both included, oldest first. */
  List<Message> range(Conversation conversation, long firstSeq, long lastSeq);

  /** The newest message of each conversation that has one, in any order. */
  List<Message> newest(Collection<Conversation> conversations);

  /** The highest {@code seq} created before {@code time}, or 0. */
  long lastSeqBefore(Conversation conversation, Instant time);

  /** Those whose {@code rev} is above {@code rev}, in that order. */
  List<Message> changedSince(Conversation conversation, long rev, int limit);

  /** How many messages this member has ever sent in the conversation, deleted ones included. */
  long sentCount(Membership sender);

  /**
   * For each of one user's memberships, a tally of the messages above its unread boundary. The cost
   * may grow with the deleted ones among them, and with no others.
   */
  Map<ConversationId, Tally> tally(Map<Membership, Conversation> memberships);

  /** A new message, with its sender's {@link #sentCount} once it is counted. */
  record Appended(Conversation conversation, Membership sender, Message message, long sentCount) {}

  /** What makes a retry recognisable. */
  record ClientKey(ConversationId conversation, UserId sender, String clientId) {}

  /** The user's {@code own} messages, deleted or not, and the deleted ones of everyone else. */
  record Tally(long own, long deletedOfOthers) {}
}
