package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Port: what members have arranged for themselves alone. */
public interface ViewStore {
  /** Inserts it, or replaces the member's earlier one. */
  void save(Membership member, OwnView view);

  /** Empty if the member has never saved one. */
  Optional<OwnView> find(Membership member);

  /** All that the user has saved. */
  Map<ConversationId, OwnView> ofUser(UserId user);

  /** Notes that the user hid a message, which they had not, at this {@code rev}. */
  void hide(UserId user, Message message, long rev);

  /** Those of these seqs whose messages the member has hidden. */
  Set<Long> hiddenAmong(Membership member, Collection<Long> seqs);

  /** The seqs that the member has hidden from one to another, both included, in rising order. */
  List<Long> hiddenBetween(Membership member, long firstSeq, long lastSeq);

  /** What the member hid after {@code rev}, in that order. */
  List<Hidden> hiddenSince(Membership member, long rev, int limit);

  /** The users who have hidden this message, or cleared the history up to it or beyond. */
  Set<UserId> blindTo(Message message);

  /** A message that was hidden, and the {@code rev} that this took. */
  record Hidden(MessageId message, long rev) {}
}
