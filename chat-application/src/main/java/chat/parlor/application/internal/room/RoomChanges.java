package chat.parlor.application.internal.room;

import chat.parlor.application.internal.conversation.Members;
import chat.parlor.application.internal.core.Purger;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.file.AvatarChange;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.room.internal.Owner;
import chat.parlor.domain.room.internal.RoomSettings;
import chat.parlor.domain.room.internal.Staff;
import chat.parlor.domain.room.internal.Succession;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Regard;

/** The steps that make, edit and delete a room. */
public final class RoomChanges {
  private RoomChanges() {}

  static Room create(Batch batch, UserId founder, NewRoom wanted, AvatarChange avatar) {
    batch.user(founder);
    var others = RoomSettings.foundingMembers(founder, wanted.members());
    var blank =
        RoomSettings.blank(
            new ConversationId(batch.newId()), batch.newNumber(), founder, batch.now());
    var room = RoomSettings.checked(updated(blank, wanted.settings()), 1 + others.size());
    requireFreeHandle(batch, room);
    long existing =
        batch.users().findAll(others).stream().filter(other -> !other.isDeleted()).count();
    if (existing < others.size()) throw Refusals.userNotFound();
    Regards.toward(batch, founder, others).values().forEach(Regard::requireOpenToInvitations);

    avatar.apply(batch, room.id().value());
    batch.ledger().create(room);
    room = Members.admitFounder(batch, room, founder, Role.OWNER);
    for (var other : others) room = Members.admitFounder(batch, room, other, Role.MEMBER);
    return new SeenRoom(room, true);
  }

  static Room update(Batch batch, Staff staff, RoomUpdate update, AvatarChange avatar) {
    var before = staff.seat().conversation();
    var edited = staff.edit(updated(before, update), batch.now());
    edited.ifPresent(
        room -> {
          requireFreeHandle(batch, room);
          if (!room.avatarUrl().equals(before.avatarUrl())) avatar.apply(batch, room.id().value());
          batch.ledger().edit(room);
          batch.announce(new Notice.RoomChanged(room, false));
        });
    return new SeenRoom(edited.orElse(before), true);
  }

  /**
   * Deletes a room, given at its last {@code rev}. A small one is erased in this same commit.
   *
   * @return whether rows of it are left for the {@link Purger}
   */
  public static boolean delete(Batch batch, Conversation room, Purger purger) {
    InvitationChanges.announceEndOfAll(batch, room.id());
    batch.ledger().delete(room.id());
    batch.announce(new Notice.RoomChanged(room, true));
    return !purger.purge(batch, room.id());
  }

  /**
   * Takes a deleted user out of a conversation. What they owned is handed on, or deleted if nobody
   * else is in it.
   */
  public static void depart(Batch batch, Membership member, Purger purger) {
    var id = member.conversationId();
    if (member.role() == Role.OWNER) {
      var heir =
          batch.memberships().active(id, 0, 0, Integer.MAX_VALUE).stream()
              .filter(other -> other.role() != Role.OWNER)
              .min(Succession.ORDER);
      if (heir.isEmpty()) {
        delete(batch, RoomSettings.ended(batch.conversation(id), batch.now()), purger);
        return;
      }
      new Owner(batch.seat(id, member.userId()))
          .appoint(heir, Role.OWNER)
          .forEach(change -> Door.apply(batch, change));
    }
    var seat = batch.seat(id, member.userId());
    Door.apply(batch, MembershipChange.end(seat.conversation(), seat.membership(), batch.now()));
  }

  private static Conversation updated(Conversation room, RoomUpdate update) {
    var wanted = room.toBuilder();
    update.name().ifPresent(wanted::name);
    update.kind().ifPresent(wanted::kind);
    update.isPublic().ifPresent(wanted::isPublic);
    update.joinRole().ifPresent(wanted::joinRole);
    if (update.setsDescription()) wanted.description(update.description().orElse(null));
    if (update.setsHandle()) wanted.handle(update.handle().orElse(null));
    if (update.setsAvatarUrl()) wanted.avatarUrl(update.avatarUrl().orElse(null));
    if (update.setsMaxMembers()) wanted.maxMembers(update.maxMembers().orElse(null));
    return wanted.build();
  }

  private static void requireFreeHandle(Batch batch, Conversation room) {
    var holder = room.handle().flatMap(handle -> batch.conversations().findByHandle(handle));
    if (holder.filter(id -> !id.equals(room.id())).isPresent()) throw Refusals.handleTaken();
  }
}
