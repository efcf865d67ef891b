package chat.parlor.application.internal.conversation;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Memberships with their users and presence, for lists and for events. */
public final class Members {
  private Members() {}

  /** The members behind these memberships, in the same order. */
  public static List<Member> of(Stores stores, Hub hub, List<Membership> memberships) {
    if (memberships.isEmpty()) return List.of();
    var ids = memberships.stream().map(Membership::userId).distinct().toList();
    var users = stores.usersById(ids);
    var lastSeen = stores.presence().lastSeen(ids);
    return memberships.stream()
        .<Member>map(
            membership -> {
              var id = membership.userId();
              // One short turn at the hub for each, so that a huge list does not hold the writer
              // up.
              return new Seen(
                  Objects.requireNonNull(users.get(id)),
                  membership,
                  hub.ask(audience -> audience.presence(id, lastSeen.get(id))));
            })
        .toList();
  }

  /** Stores a join, a leave or a change of role, and announces it. */
  public static Conversation apply(Batch batch, MembershipChange change) {
    var user = batch.user(change.membership().userId());
    var lastSeen = batch.presence().lastSeen(List.of(user.id())).get(user.id());
    batch.ledger().save(change);
    if (change.conversation().kind().isRoom() && change.prominence().isStaff()) {
      batch.staff().save(change.membership());
    }
    batch.announce(
        audience ->
            audience.memberChanged(
                change,
                new Seen(user, change.membership(), audience.presence(user.id(), lastSeen))));
    return change.conversation();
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

  private record Seen(User user, Membership membership, Presence presence) implements Member {}
}
