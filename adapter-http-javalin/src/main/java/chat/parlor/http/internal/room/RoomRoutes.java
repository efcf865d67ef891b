package chat.parlor.http.internal.room;

import chat.parlor.Actor;
import chat.parlor.application.Page;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.http.internal.Query;
import chat.parlor.http.internal.Reply;
import chat.parlor.http.internal.Request;
import chat.parlor.http.internal.Routes;
import chat.parlor.wire.MemberJson;
import chat.parlor.wire.RequestObject;
import chat.parlor.wire.RoomJson;

/** Making, finding, joining and leaving rooms. */
public final class RoomRoutes {
  private RoomRoutes() {}

  public static void addTo(Routes routes) {
    routes.post("/rooms", RoomRoutes::create);
    routes.get("/rooms", RoomRoutes::list);
    routes.get("/rooms/discover", RoomRoutes::discover);
    routes.get("/rooms/{room_id}", RoomRoutes::get);
    routes.post("/rooms/{room_id}/join", RoomRoutes::join);
    routes.post("/rooms/{room_id}/leave", RoomRoutes::leave);
    routes.get("/rooms/{room_id}/members", RoomRoutes::members);
    routes.post("/rooms/{room_id}/members/{user_id}/remove", RoomRoutes::remove);
  }

  private static Reply create(Actor caller, Request request) {
    RequestObject body = request.body();
    NewRoom room =
        NewRoom.named(body.string("name"))
            .withDescription(body.optionalString("description").orElse(null));
    room = body.optionalBoolean("public").map(room::withPublic).orElse(room);
    return Reply.created(RoomJson.of(caller.rooms().create(room)));
  }

  private static Reply list(Actor caller, Request request) {
    return Reply.page(request, caller.rooms().list(request.query().pageOrAll()), RoomJson::of);
  }

  private static Reply discover(Actor caller, Request request) {
    Query query = request.query();
    Page<Room> found = caller.rooms().discover(query.text("q").orElse(""), query.page());
    return Reply.page(request, found, RoomJson::of);
  }

  private static Reply get(Actor caller, Request request) {
    return Reply.ok(RoomJson.of(caller.rooms().get(request.roomId())));
  }

  private static Reply join(Actor caller, Request request) {
    caller.rooms().join(request.roomId());
    return Reply.noContent();
  }

  private static Reply leave(Actor caller, Request request) {
    caller.rooms().leave(request.roomId());
    return Reply.noContent();
  }

  private static Reply members(Actor caller, Request request) {
    Page<Member> members = caller.rooms().members(request.roomId(), request.query().pageOrAll());
    return Reply.page(request, members, MemberJson::of);
  }

  private static Reply remove(Actor caller, Request request) {
    caller.rooms().remove(request.roomId(), request.userId());
    return Reply.noContent();
  }
}
