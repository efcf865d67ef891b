package chat.parlor.application.internal.conversation;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Presences;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Memberships with their users and presence, for lists and for events. */
public final class Members {
  private Members() {}

  /** The members behind these memberships as the viewer may see them, in the same order. */
  public static List<Member> of(
      Stores stores, Hub hub, UserId viewer, List<Membership> memberships) {
    var ids = memberships.stream().map(Membership::userId).toList();
    return of(stores, hub, viewer, memberships, hub.peers().onlineAmong(ids));
  }

  /** The same for the writer, which is told who is online {@code elsewhere}. */
  public static List<Member> of(
      Stores stores, Hub hub, UserId viewer, List<Membership> memberships, Set<UserId> elsewhere) {
    var ids = memberships.stream().map(Membership::userId).collect(Collectors.toSet());
    var users =
        stores.users().findAll(ids).stream().collect(Collectors.toMap(User::id, user -> user));
    var regards = Regards.toward(stores, viewer, ids);
    var presence = Presences.of(stores, hub, regards, elsewhere);
    return memberships.stream()
        .<Member>map(
            membership -> {
              var id = membership.userId();
              return Member.of(
                  Objects.requireNonNull(regards.get(id))
                      .show(Objects.requireNonNull(users.get(id))),
                  membership,
                  Objects.requireNonNull(presence.get(id)));
            })
        .toList();
  }

  /** Stores a join, a leave or a change of role, and announces it. */
  public static Conversation apply(Batch batch, MembershipChange change) {
    batch.announce(notice(batch, change));
    batch.ledger().save(change);
    if (change.conversation().kind().isRoom() && change.prominence().isStaff()) {
      batch.staff().save(change.membership());
    }
    return change.conversation();
  }

  public static Notice.MemberChanged notice(Stores stores, MembershipChange change) {
    var user = change.membership().userId();
    return new Notice.MemberChanged(
        change, Regards.portrait(stores, user), Presences.stored(stores, user));
  }

  /** Lets a user into a conversation that this batch has just created. */
  public static Conversation admitFounder(
      Batch batch, Conversation conversation, UserId user, Role role) {
    return apply(
        batch,
        MembershipChange.admit(
            conversation,
            user,
            role,
            Optional.empty(),
            batch::newNumber,
            conversation.createdAt()));
  }
}
