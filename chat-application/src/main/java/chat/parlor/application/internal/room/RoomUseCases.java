package chat.parlor.application.internal.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Members;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.file.AvatarChange;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.room.BannedUser;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomQuery;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.application.room.Rooms;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.room.internal.Owner;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Rooms, for one user. */
public final class RoomUseCases implements Rooms {
  private final Core core;
  private final Filing filing;
  private final UserId user;

  public RoomUseCases(Core core, Filing filing, UserId user) {
    this.core = core;
    this.filing = filing;
    this.user = user;
  }

  @Override
  public Room create(NewRoom room) {
    var avatar = avatarIn(room.settings());
    return core.writer()
        .run(user, Command.of(batch -> RoomChanges.create(batch, user, room, avatar)));
  }

  @Override
  public Room get(ConversationId room) {
    var visit = core.read(stores -> stores.visit(room, user));
    return new SeenRoom(visit.room(), visit.isMember());
  }

  @Override
  public Page<Room> list(PageRequest page) {
    return list(RoomQuery.all().withJoinedOnly(true), page);
  }

  @Override
  public Page<Room> discover(String query, PageRequest page) {
    return list(RoomQuery.all().withPublicOnly(true).withText(query), page);
  }

  @Override
  public Page<Room> list(RoomQuery query, PageRequest page) {
    return new Directory(core, user).find(query, page);
  }

  @Override
  public Map<ConversationId, UserId> owners(Collection<ConversationId> rooms) {
    return new Directory(core, user).owners(rooms);
  }

  @Override
  public Room update(ConversationId room, RoomUpdate update) {
    var avatar = avatarIn(update);
    return core.change(
        user,
        room,
        batch -> RoomChanges.update(batch, batch.staffSeat(room, user), update, avatar));
  }

  @Override
  public void delete(ConversationId room) {
    if (core.change(
        user,
        room,
        batch ->
            RoomChanges.delete(batch, owner(batch, room).delete(batch.now()), core.purger()))) {
      core.purger().wake();
    }
  }

  @Override
  public void join(ConversationId room) {
    changeMember(
        room, batch -> Door.applicant(batch, room, user).join(batch::newNumber, batch.now()));
  }

  @Override
  public void leave(ConversationId room) {
    changeMember(room, batch -> batch.visit(room, user).leave(batch.now()));
  }

  @Override
  public Page<Member> members(ConversationId room, PageRequest page) {
    long after = Slice.numberCursor(page).orElse(0L);
    return core.read(
        stores -> {
          var visit = stores.visit(room, user);
          visit.requireSightOfMembers();
          var memberships = stores.memberships();
          return Slice.ofWindow(
                  memberships.active(room, after, page.offset(), Slice.windowSize(page)),
                  page,
                  Membership::number,
                  () ->
                      after == 0
                          ? visit.room().memberCount()
                          : memberships.countActive(room, after))
              .as(some -> Members.of(stores, core.hub(), user, some));
        });
  }

  @Override
  public Member add(ConversationId room, UserId added) {
    return changeMember(
        room,
        added,
        batch -> {
          var staff = batch.staffSeat(room, user);
          Door.apply(
              batch,
              staff.add(
                  Door.applicant(batch, room, added),
                  Regards.toward(batch, user, added),
                  batch::newNumber,
                  batch.now()));
        });
  }

  @Override
  public Member setRole(ConversationId room, UserId member, Role role) {
    Objects.requireNonNull(role, "role");
    return changeMember(
        room,
        member,
        batch -> {
          owner(batch, room)
              .appoint(batch.memberships().find(room, member), role)
              .forEach(change -> Door.apply(batch, change));
        });
  }

  @Override
  public void remove(ConversationId room, UserId member) {
    changeMember(
        room,
        batch ->
            Optional.of(
                batch
                    .visit(room, user)
                    .remove(batch.memberships().find(room, member), batch.now())));
  }

  @Override
  public void ban(ConversationId room, UserId banned) {
    core.change(user, room, batch -> Bans.add(batch, batch.staffSeat(room, user), banned));
  }

  @Override
  public void unban(ConversationId room, UserId banned) {
    core.change(
        user,
        room,
        batch -> {
          batch.staffSeat(room, user);
          batch.bans().delete(room, banned);
          return true;
        });
  }

  @Override
  public Page<BannedUser> bans(ConversationId room, PageRequest page) {
    return core.read(stores -> Bans.page(stores, stores.staffSeat(room, user), page));
  }

  private void changeMember(ConversationId room, Function<Batch, Optional<MembershipChange>> rule) {
    core.change(
        user,
        room,
        batch -> {
          var change = rule.apply(batch);
          change.ifPresent(made -> Door.apply(batch, made));
          return change;
        });
  }

  private Owner owner(Stores stores, ConversationId room) {
    return new Owner(stores.visit(room, user).seat());
  }

  /** Runs {@code step}, and gives the member as they then are. */
  private Member changeMember(ConversationId room, UserId member, Consumer<Batch> step) {
    var elsewhere = core.hub().peers().onlineAmong(List.of(member));
    return core.change(
        user,
        room,
        batch -> {
          step.accept(batch);
          var membership = batch.memberships().find(room, member).orElseThrow();
          return Members.of(batch, core.hub(), user, List.of(membership), elsewhere).get(0);
        });
  }

  private AvatarChange avatarIn(RoomUpdate update) {
    return AvatarChange.to(update.avatarUrl().orElse(null), user, core, filing);
  }
}
