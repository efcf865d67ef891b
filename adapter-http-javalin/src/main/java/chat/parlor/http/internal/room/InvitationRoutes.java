package chat.parlor.http.internal.room;

import chat.parlor.Actor;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.InvitationJson;
import chat.parlor.wire.internal.RequestObject;
import chat.parlor.wire.internal.RoomJson;

/** Personal invitations to rooms. */
public final class InvitationRoutes {
  private InvitationRoutes() {}

  public static void addTo(Routes routes) {
    routes.post("/rooms/{room_id}/invitations", InvitationRoutes::invite);
    routes.get("/rooms/{room_id}/invitations", InvitationRoutes::toRoom);
    routes.delete("/rooms/{room_id}/invitations/{invitation_id}", InvitationRoutes::revoke);
    routes.get("/invitations", InvitationRoutes::received);
    routes.post("/invitations/{invitation_id}/accept", InvitationRoutes::accept);
    routes.post("/invitations/{invitation_id}/decline", InvitationRoutes::decline);
  }

  private static Reply invite(Actor caller, Request request) {
    RequestObject body = request.body();
    Form.checkAll(() -> body.id("user_id"), () -> body.optionalString("message"));
    InvitationView invitation =
        caller
            .invitations()
            .invite(
                request.roomId(),
                new UserId(body.id("user_id")),
                body.optionalString("message").orElse(null));
    return Reply.created(InvitationJson.of(invitation));
  }

  private static Reply toRoom(Actor caller, Request request) {
    var page = caller.invitations().list(request.roomId(), request.query().page());
    return Reply.page(request, page, InvitationJson::of);
  }

  private static Reply revoke(Actor caller, Request request) {
    caller.invitations().revoke(request.roomId(), id(request));
    return Reply.noContent();
  }

  private static Reply received(Actor caller, Request request) {
    var page = caller.invitations().received(request.query().page());
    return Reply.page(request, page, InvitationJson::of);
  }

  private static Reply accept(Actor caller, Request request) {
    return Reply.ok(RoomJson.of(caller.invitations().accept(id(request))));
  }

  private static Reply decline(Actor caller, Request request) {
    caller.invitations().decline(id(request));
    return Reply.noContent();
  }

  private static InvitationId id(Request request) {
    return new InvitationId(request.pathId("invitation_id"));
  }
}
