package chat.parlor.http.internal.room;

import chat.parlor.Actor;
import chat.parlor.application.room.InviteLinkOptions;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import chat.parlor.wire.internal.RoomJson;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Links that let their holders into a room. */
public final class InviteLinkRoutes {
  record LinkJson(
      UUID id,
      UUID roomId,
      String token,
      String url,
      UUID createdBy,
      Instant createdAt,
      @Nullable Instant expiresAt,
      @Nullable Integer maxUses,
      int uses) {
    static LinkJson of(InviteLink link, Request request) {
      return new LinkJson(
          link.id().value(),
          link.roomId().value(),
          link.token(),
          // In the fragment, the token reaches no server's or proxy's log.
          request.publicUrl() + "/#/join?token=" + link.token(),
          link.createdBy().value(),
          link.createdAt(),
          link.expiresAt().orElse(null),
          link.maxUses().orElse(null),
          link.uses());
    }
  }

  private InviteLinkRoutes() {}

  public static void addTo(Routes routes) {
    routes.post("/rooms/{room_id}/invite-links", InviteLinkRoutes::create);
    routes.get("/rooms/{room_id}/invite-links", InviteLinkRoutes::list);
    routes.delete("/rooms/{room_id}/invite-links/{link_id}", InviteLinkRoutes::revoke);
    routes.post("/rooms/join-by-link", InviteLinkRoutes::join);
  }

  private static Reply create(Actor caller, Request request) {
    RequestObject body = request.optionalBody();
    InviteLinkOptions options =
        Form.of(body, InviteLinkOptions.unlimited())
            .optional("expires_at", body::time, InviteLinkOptions::withExpiresAt)
            .optional(
                "expires_in", field -> lifetime(body, field), InviteLinkOptions::withExpiresIn)
            .optional("max_uses", body::smallInteger, InviteLinkOptions::withMaxUses)
            .result();
    InviteLink link = caller.inviteLinks().create(request.roomId(), options);
    return Reply.created(LinkJson.of(link, request));
  }

  private static Duration lifetime(RequestObject body, String field) {
    if (body.has("expires_at")) {
      throw Refusal.invalid(field, "must not be given together with expires_at");
    }
    return Duration.ofSeconds(body.integer(field));
  }

  private static Reply list(Actor caller, Request request) {
    var page = caller.inviteLinks().list(request.roomId(), request.query().page());
    return Reply.page(request, page, link -> LinkJson.of(link, request));
  }

  private static Reply revoke(Actor caller, Request request) {
    caller.inviteLinks().revoke(request.roomId(), new InviteLinkId(request.pathId("link_id")));
    return Reply.noContent();
  }

  private static Reply join(Actor caller, Request request) {
    return Reply.ok(RoomJson.of(caller.inviteLinks().join(request.body().string("token"))));
  }
}
