package chat.parlor.dialects.internal.lair;

import chat.parlor.Actor;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.Form;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Invitations to rooms. */
final class InvitationRoutes {
  record InvitationJson(
      UUID id,
      UUID roomId,
      UUID inviter,
      UUID invitee,
      String status,
      @Nullable String message,
      Instant createdAt,
      Instant expiresAt) {
    static InvitationJson of(InvitationView view) {
      var invitation = view.invitation();
      return new InvitationJson(
          invitation.id().value(),
          invitation.roomId().value(),
          invitation.inviterId().value(),
          invitation.inviteeId().value(),
          Choices.name(invitation.status()),
          invitation.message().orElse(null),
          invitation.createdAt(),
          invitation.expiresAt());
    }
  }

  record OneJson(InvitationJson invitation) {}

  record EntryJson(InvitationJson invitation, RoomJson room, UserJson inviter) {}

  record InvitationsJson(List<EntryJson> invitations, boolean hasMore, long totalCount) {}

  private InvitationRoutes() {}

  static void addTo(Routes routes) {
    routes.post("/api/v1/invitations", InvitationRoutes::invite);
    routes.get("/api/v1/invitations", InvitationRoutes::list);
    routes.post("/api/v1/invitations/{invitation_id}/accept", InvitationRoutes::accept);
    routes.post("/api/v1/invitations/{invitation_id}/decline", InvitationRoutes::decline);
  }

  private static Reply invite(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(
        () -> body.id("room_id"), () -> body.id("user_id"), () -> body.optionalString("message"));
    var view =
        caller
            .invitations()
            .invite(
                new ConversationId(body.id("room_id")),
                new UserId(body.id("user_id")),
                body.optionalString("message").orElse(null));
    return Reply.created(new OneJson(InvitationJson.of(view)));
  }

  private static Reply list(Actor caller, Request request) {
    var page = caller.invitations().received(Paging.of(request.query()));
    var rooms = RoomJson.byId(caller, page.items().stream().map(InvitationView::room).toList());
    var entries = new ArrayList<EntryJson>();
    for (var view : page.items()) {
      var room = rooms.get(view.room().id());
      if (room != null) {
        entries.add(new EntryJson(InvitationJson.of(view), room, UserJson.of(view.inviter())));
      }
    }
    return Reply.ok(new InvitationsJson(entries, Paging.hasMore(page), Paging.total(page)));
  }

  private static Reply accept(Actor caller, Request request) {
    return Reply.ok(MembershipJson.Joined.of(caller, caller.invitations().accept(id(request))));
  }

  private static Reply decline(Actor caller, Request request) {
    caller.invitations().decline(id(request));
    return SuccessJson.reply();
  }

  private static InvitationId id(Request request) {
    return new InvitationId(request.pathId("invitation_id"));
  }
}
