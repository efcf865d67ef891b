package chat.parlor.http.internal.room;

import chat.parlor.Actor;
import chat.parlor.application.Page;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.room.BannedUser;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.Ban;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.MemberJson;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A room's members, their roles, and its bans. */
public final class MemberRoutes {
  private static final List<Role> ROLES = List.of(Role.values());

  record BanJson(
      UUID roomId,
      UUID userId,
      String username,
      String displayName,
      @Nullable String avatarUrl,
      UUID bannedBy,
      Instant createdAt) {
    static BanJson of(BannedUser banned) {
      User user = banned.user();
      Ban ban = banned.ban();
      return new BanJson(
          ban.roomId().value(),
          user.id().value(),
          user.username(),
          user.displayName(),
          user.avatarUrl().orElse(null),
          ban.bannedBy().value(),
          ban.createdAt());
    }
  }

  private MemberRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/rooms/{room_id}/members", MemberRoutes::list);
    routes.post("/rooms/{room_id}/members", MemberRoutes::add);
    routes.patch("/rooms/{room_id}/members/{user_id}", MemberRoutes::setRole);
    routes.post("/rooms/{room_id}/members/{user_id}/remove", MemberRoutes::remove);
    routes.get("/rooms/{room_id}/bans", MemberRoutes::bans);
    routes.put("/rooms/{room_id}/bans/{user_id}", MemberRoutes::ban);
    routes.delete("/rooms/{room_id}/bans/{user_id}", MemberRoutes::unban);
  }

  private static Reply list(Actor caller, Request request) {
    Page<Member> members = caller.rooms().members(request.roomId(), request.query().pageOrAll());
    return Reply.page(request, members, MemberJson::of);
  }

  private static Reply add(Actor caller, Request request) {
    var user = new UserId(request.body().id("user_id"));
    return Reply.created(MemberJson.of(caller.rooms().add(request.roomId(), user)));
  }

  private static Reply setRole(Actor caller, Request request) {
    Role role = request.body().choice("role", ROLES);
    return Reply.ok(
        MemberJson.of(caller.rooms().setRole(request.roomId(), request.userId(), role)));
  }

  private static Reply remove(Actor caller, Request request) {
    caller.rooms().remove(request.roomId(), request.userId());
    return Reply.noContent();
  }

  private static Reply bans(Actor caller, Request request) {
    Page<BannedUser> bans = caller.rooms().bans(request.roomId(), request.query().page());
    return Reply.page(request, bans, BanJson::of);
  }

  private static Reply ban(Actor caller, Request request) {
    caller.rooms().ban(request.roomId(), request.userId());
    return Reply.noContent();
  }

  private static Reply unban(Actor caller, Request request) {
    caller.rooms().unban(request.roomId(), request.userId());
    return Reply.noContent();
  }
}
