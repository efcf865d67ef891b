package chat.parlor.http.internal.room;

import chat.parlor.Actor;
import chat.parlor.application.Page;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Query;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import chat.parlor.wire.internal.RoomJson;
import java.util.List;

/** Making, finding, changing, joining and leaving rooms and channels. */
public final class RoomRoutes {
  private static final List<ConversationKind> KINDS =
      List.of(ConversationKind.ROOM, ConversationKind.CHANNEL);
  private static final List<SiteRole> SITE_ROLES = List.of(SiteRole.values());

  private RoomRoutes() {}

  public static void addTo(Routes routes) {
    routes.post("/rooms", RoomRoutes::create);
    routes.get("/rooms", RoomRoutes::list);
    routes.get("/rooms/discover", RoomRoutes::discover);
    routes.get("/rooms/{room_id}", RoomRoutes::get);
    routes.patch("/rooms/{room_id}", RoomRoutes::update);
    routes.delete("/rooms/{room_id}", RoomRoutes::delete);
    routes.post("/rooms/{room_id}/join", RoomRoutes::join);
    routes.post("/rooms/{room_id}/leave", RoomRoutes::leave);
  }

  private static Reply create(Actor caller, Request request) {
    RequestObject body = request.body();
    var named =
        Form.of(body, RoomUpdate.empty()).required("name", body::string, RoomUpdate::withName);
    NewRoom room =
        settings(named, body)
            .map(NewRoom::of)
            .optional("member_ids", field -> body.ids(field, UserId::new), NewRoom::withMembers)
            .result();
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

  private static Reply update(Actor caller, Request request) {
    RequestObject body = request.body();
    RoomUpdate update = settings(Form.patch(body, RoomUpdate.empty()), body).result();
    return Reply.ok(RoomJson.of(caller.rooms().update(request.roomId(), update)));
  }

  private static Reply delete(Actor caller, Request request) {
    caller.rooms().delete(request.roomId());
    return Reply.noContent();
  }

  private static Reply join(Actor caller, Request request) {
    caller.rooms().join(request.roomId());
    return Reply.noContent();
  }

  private static Reply leave(Actor caller, Request request) {
    caller.rooms().leave(request.roomId());
    return Reply.noContent();
  }

  private static Form<RoomUpdate> settings(Form<RoomUpdate> form, RequestObject body) {
    return form.optional("name", body::string, RoomUpdate::withName)
        .optional("kind", field -> body.choice(field, KINDS), RoomUpdate::withKind)
        .optional("public", body::flag, RoomUpdate::withPublic)
        .optional("join_role", field -> body.choice(field, SITE_ROLES), RoomUpdate::withJoinRole)
        .clearable("description", body::string, RoomUpdate::withDescription)
        .clearable("handle", body::string, RoomUpdate::withHandle)
        .clearable("avatar_url", body::string, RoomUpdate::withAvatarUrl)
        .clearable("max_members", body::smallInteger, RoomUpdate::withMaxMembers);
  }
}
