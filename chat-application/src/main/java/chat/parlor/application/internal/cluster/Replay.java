package chat.parlor.application.internal.cluster;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Members;
import chat.parlor.application.internal.conversation.Stamps;
import chat.parlor.application.internal.hub.Repairs;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Tells changes again from the rows that they left. There is no log of events, so this works only
 * while a row still shows its change, and shows which it was: for sends, deletions and changes of
 * membership.
 */
final class Replay {
  private static final int LIMIT = 500;

  private Replay() {}

  /** The changes that follow {@code from} with no gap, up to the first that cannot be told. */
  static List<Notice.Change> after(Stores stores, Repairs.Position from) {
    var conversation = stores.findConversation(from.conversation()).orElse(null);
    if (conversation == null || conversation.rev() <= from.rev()) return List.of();
    if (conversation.rev() - from.rev() == conversation.lastSeq() - from.lastSeq()) {
      long last = Math.min(conversation.lastSeq(), from.lastSeq() + LIMIT);
      return stores.messages().range(conversation, from.lastSeq() + 1, last).stream()
          .<Notice.Change>map(Notice.MessageChanged::created)
          .toList();
    }
    var messages =
        byRev(stores.messages().changedSince(conversation, from.rev(), 0, LIMIT), Message::rev);
    var members =
        byRev(
            stores.memberships().changedSince(conversation.id(), from.rev(), LIMIT),
            Membership::rev);
    var changes = new ArrayList<Notice.Change>();
    long lastSeq = from.lastSeq();
    for (long rev = from.rev() + 1; ; rev++) {
      var message = messages.get(rev);
      var member = members.get(rev);
      if (member != null) {
        changes.add(ofMember(stores, conversation, member, lastSeq));
      } else if (message != null && message.seq() == lastSeq + 1) {
        lastSeq++;
        changes.add(Notice.MessageChanged.created(message));
      } else if (message != null && message.deletedAt().isPresent()) {
        changes.add(Stamps.notice(stores, Notice.MessageChanged.Kind.DELETED, message));
      } else {
        return changes;
      }
    }
  }

  /** The join that gave this seat, unless its role has changed since. */
  static Optional<Notice.MemberChanged> ofJoin(Stores stores, Seat seat) {
    var member = seat.membership();
    return Optional.of(ofMember(stores, seat.conversation(), member, member.joinedSeq()))
        .filter(notice -> notice.change().isJoin());
  }

  private static Notice.MemberChanged ofMember(
      Stores stores, Conversation now, Membership member, long lastSeq) {
    var then = now.toBuilder().rev(member.rev()).lastSeq(lastSeq).build();
    return Members.notice(stores, new MembershipChange(then, member, formerRole(stores, member)));
  }

  /**
   * Only a founder joins as staff, at the first {@code rev}, and every change of role concerns the
   * staff. All that matters of the role before such a change is that much.
   */
  private static Optional<Role> formerRole(Stores stores, Membership member) {
    if (!member.isActive()) return Optional.of(member.role());
    boolean isAppointment =
        member.rev() > 1
            && stores.staff().changedSince(member.conversationId(), member.rev() - 1, 1).stream()
                .anyMatch(copy -> copy.rev() == member.rev());
    return isAppointment ? Optional.of(Role.ADMIN) : Optional.empty();
  }

  private static <T> Map<Long, T> byRev(List<T> rows, Function<T, Long> rev) {
    return rows.stream().collect(Collectors.toMap(rev, row -> row));
  }
}
