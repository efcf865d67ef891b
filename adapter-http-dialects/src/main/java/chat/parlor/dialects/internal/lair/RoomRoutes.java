package chat.parlor.dialects.internal.lair;

import chat.parlor.Actor;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomQuery;
import chat.parlor.dialects.internal.FieldNames;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rooms and their members. */
final class RoomRoutes {
  record OneJson(RoomJson room) {}

  record DetailJson(RoomJson room, @Nullable MembershipJson membership, int memberCount) {}

  record EntryJson(RoomJson room, int memberCount, boolean isMember) {}

  record RoomsJson(List<EntryJson> rooms, boolean hasMore, long totalCount) {}

  record MemberJson(UserJson user, MembershipJson membership, boolean online) {
    static MemberJson of(Member member) {
      return new MemberJson(
          UserJson.of(member.user()),
          MembershipJson.of(member.membership()),
          member.presence().isOnline());
    }
  }

  record MembersJson(List<MemberJson> members, boolean hasMore, long totalCount) {}

  private RoomRoutes() {}

  static void addTo(Routes routes) {
    routes.post("/api/v1/rooms", RoomRoutes::create);
    routes.get("/api/v1/rooms", RoomRoutes::list);
    routes.get("/api/v1/rooms/{room_id}", RoomRoutes::get);
    routes.patch("/api/v1/rooms/{room_id}", RoomRoutes::update);
    routes.delete("/api/v1/rooms/{room_id}", RoomRoutes::delete);
    routes.post("/api/v1/rooms/{room_id}/join", RoomRoutes::join);
    routes.post("/api/v1/rooms/{room_id}/leave", RoomRoutes::leave);
    routes.get("/api/v1/rooms/{room_id}/members", RoomRoutes::members);
  }

  private static Reply create(Actor caller, Request request) {
    var room = RoomForm.naming(() -> caller.rooms().create(RoomForm.newRoom(request.body())));
    return Reply.created(new OneJson(RoomJson.of(caller, room)));
  }

  private static Reply list(Actor caller, Request request) {
    var query = request.query();
    Form.checkAll(
        () -> query.flag("joined_only"), () -> query.flag("public_only"), () -> Paging.of(query));
    var filter =
        RoomQuery.all()
            .withText(query.text("search").orElse(""))
            .withJoinedOnly(query.flag("joined_only"))
            .withPublicOnly(query.flag("public_only"));
    var page =
        FieldNames.of("q", "search").call(() -> caller.rooms().list(filter, Paging.of(query)));
    var rooms = RoomJson.byId(caller, page.items().stream().map(Room::conversation).toList());
    var entries = new ArrayList<EntryJson>();
    for (var room : page.items()) {
      var json = rooms.get(room.id());
      if (json != null) {
        entries.add(new EntryJson(json, room.conversation().memberCount(), room.isMember()));
      }
    }
    return Reply.ok(new RoomsJson(entries, Paging.hasMore(page), Paging.total(page)));
  }

  private static Reply get(Actor caller, Request request) {
    var room = caller.rooms().get(request.roomId());
    return Reply.ok(
        new DetailJson(
            RoomJson.of(caller, room),
            room.isMember() ? MembershipJson.own(caller, room) : null,
            room.conversation().memberCount()));
  }

  private static Reply update(Actor caller, Request request) {
    var room =
        RoomForm.naming(
            () -> caller.rooms().update(request.roomId(), RoomForm.update(request.body())));
    return Reply.ok(new OneJson(RoomJson.of(caller, room)));
  }

  private static Reply delete(Actor caller, Request request) {
    caller.rooms().delete(request.roomId());
    return SuccessJson.reply();
  }

  private static Reply join(Actor caller, Request request) {
    caller.rooms().join(request.roomId());
    return Reply.ok(MembershipJson.Joined.of(caller, caller.rooms().get(request.roomId())));
  }

  private static Reply leave(Actor caller, Request request) {
    caller.rooms().leave(request.roomId());
    return SuccessJson.reply();
  }

  private static Reply members(Actor caller, Request request) {
    var page = caller.rooms().members(request.roomId(), Paging.of(request.query()));
    var members = page.items().stream().map(MemberJson::of).toList();
    return Reply.ok(new MembersJson(members, Paging.hasMore(page), Paging.total(page)));
  }
}
