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
 * Port: messages. Their times of delivery and reading, and a user's own reactions, come from other
 * stores. No call may take longer for a long history, beyond the depth of an index.
 */
public interface MessageStore {
  /** Stores new messages. Fails if a {@code seq} is taken. */
  void append(List<Appended> messages);

  /** Stores a changed message, and keeps no trace of its old text. */
  void revise(Message message);

  /** The message with this id, deleted or not. Empty if there is none. */
  Optional<Message> find(MessageId id);

  /** The same as {@link #find}, by its number. */
  Optional<Message> findByNumber(long number);

  /** Those of these that exist, deleted or not, in any order. */
  List<Message> findAll(Collection<MessageId> ids);

  /** The ids of the messages that have these keys. */
  Map<ClientKey, MessageId> findByClientKeys(Collection<ClientKey> keys);

  /** Those from {@code firstSeq} to {@code lastSeq}, both included, oldest first. */
  List<Message> range(Conversation conversation, long firstSeq, long lastSeq);

  /** Those with these seqs, all of which exist, in any order. */
  List<Message> at(Conversation conversation, Collection<Long> seqs);

  /** Those that are pinned, in any order. */
  List<Message> pinned(Conversation conversation);

  /** The one that was pinned last in each of these conversations that has one, in any order. */
  List<Message> latestPinned(Collection<Conversation> conversations);

  /** The seqs of the deleted ones from one to another, both included, in any order. */
  List<Long> deletedBetween(Conversation conversation, long firstSeq, long lastSeq);

  /** The newest message of each conversation that has one, in any order. */
  List<Message> newest(Collection<Conversation> conversations);

  /** The highest {@code seq} created before {@code time}, or 0. */
  long lastSeqBefore(Conversation conversation, Instant time);

  /** The highest {@code seq} whose message has a number below this one, or 0. */
  long lastSeqBelow(Conversation conversation, long number);

  /** The highest {@code seq} up to this one that {@code member} did not send, or 0. */
  long lastSeqOfOthers(Conversation conversation, Membership member, long seq);

  /**
   * Those whose {@code rev} is above {@code rev} and whose {@code seq} is above {@code seq}, in
   * order of {@code rev}.
   */
  List<Message> changedSince(Conversation conversation, long rev, long seq, int limit);

  /** The {@code seq} of the last message that this member sent, or 0. */
  long lastSeqOf(Membership sender);

  /** How many messages this member has ever sent in the conversation, deleted ones included. */
  long sentCount(Membership sender);

  /**
   * A new message, with its sender's {@link #sentCount} once it is counted.
   *
   * @param conversation as it is with this message as its newest
   * @param sender a membership whose markers may be out of date
   */
  record Appended(Conversation conversation, Membership sender, Message message, long sentCount) {}

  /** What makes a retry recognisable. At most one message has each, compared exactly. */
  record ClientKey(ConversationId conversation, UserId sender, String clientId) {}
}
