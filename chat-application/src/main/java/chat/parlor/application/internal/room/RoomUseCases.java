package chat.parlor.application.internal.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.conversation.Members;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.Rooms;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.internal.SearchQuery;
import chat.parlor.domain.room.internal.RoomSettings;
import chat.parlor.domain.room.internal.Visit;
import chat.parlor.domain.user.UserId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Rooms, for one user. */
public final class RoomUseCases implements Rooms {
  private final Core core;
  private final UserId user;

  public RoomUseCases(Core core, UserId user) {
    this.core = core;
    this.user = user;
  }

  @Override
  public Room create(NewRoom room) {
    var settings = new RoomSettings(room.name(), room.description().orElse(null), room.isPublic());
    return core.writer()
        .run(
            user,
            Command.of(
                batch -> {
                  batch.user(user);
                  var empty =
                      settings.found(
                          new ConversationId(batch.newId()), batch.newNumber(), user, batch.now());
                  batch.ledger().create(empty);
                  return new Seen(Members.admitFounder(batch, empty, user, Role.OWNER), true);
                }));
  }

  @Override
  public Room get(ConversationId room) {
    var visit = core.read(stores -> stores.visit(room, user));
    return new Seen(visit.room(), visit.isMember());
  }

  @Override
  public Page<Room> list(PageRequest page) {
    long after = Slice.numberCursor(page).orElse(0L);
    var rooms =
        core.read(stores -> stores.conversations().ofMember(user)).stream()
            .filter(room -> room.kind() == ConversationKind.ROOM && room.number() > after)
            .sorted(Comparator.comparingLong(Conversation::number))
            .toList();
    return pageOf(rooms, page, id -> true);
  }

  @Override
  public Page<Room> discover(String query, PageRequest page) {
    String key = new SearchQuery(query).key();
    long after = Slice.numberCursor(page).orElse(0L);
    return core.read(
        stores -> {
          var own =
              stores.memberships().ofUser(user).stream()
                  .map(Membership::conversationId)
                  .collect(Collectors.toSet());
          return pageOf(
              stores.conversations().discover(key, after, Slice.fetchSize(page)),
              page,
              own::contains);
        });
  }

  @Override
  public void join(ConversationId room) {
    change(room, (batch, visit) -> visit.join(batch::newNumber, batch.now()));
  }

  @Override
  public void leave(ConversationId room) {
    change(room, (batch, visit) -> visit.leave(batch.now()));
  }

  @Override
  public void remove(ConversationId room, UserId member) {
    change(
        room,
        (batch, visit) ->
            Optional.of(visit.remove(batch.memberships().find(room, member), batch.now())));
  }

  @Override
  public Page<Member> members(ConversationId room, PageRequest page) {
    long after = Slice.numberCursor(page).orElse(0L);
    return core.read(
        stores -> {
          var seat = stores.visit(room, user).seat();
          var memberships =
              stores.memberships().active(seat.conversation().id(), after, Slice.fetchSize(page));
          return Slice.of(memberships, page, Membership::number)
              .as(some -> Members.of(stores, core.hub(), some));
        });
  }

  private void change(
      ConversationId room, BiFunction<Batch, Visit, Optional<MembershipChange>> rule) {
    core.writer()
        .run(
            user,
            Command.in(
                room,
                batch ->
                    rule.apply(batch, batch.visit(room, user))
                        .map(change -> Members.apply(batch, change))));
  }

  private static Page<Room> pageOf(
      List<Conversation> rooms, PageRequest page, Predicate<ConversationId> isMember) {
    return Slice.of(rooms, page, Conversation::number)
        .as(
            some ->
                some.stream().<Room>map(room -> new Seen(room, isMember.test(room.id()))).toList());
  }

  private record Seen(Conversation conversation, boolean isMember) implements Room {}
}
