package chat.parlor.dialects.internal.lair;

import chat.parlor.Actor;
import chat.parlor.application.admin.Administration;
import chat.parlor.domain.admin.Statistics;
import chat.parlor.domain.user.SiteBan;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Statistics, bans and the deleting of any room, for site administrators. */
final class AdminRoutes {
  record UsersJson(long total, long online, long createdToday) {}

  record RoomsJson(long total, @JsonProperty("public") long publicRooms, long active) {}

  record MessagesJson(long total, long today, long thisHour) {}

  record ConnectionsJson(long tcp, long httpSessions, long websocket) {}

  record StatsJson(
      UsersJson users,
      RoomsJson rooms,
      MessagesJson messages,
      ConnectionsJson connections,
      long uptimeSeconds) {
    /** Lair's TCP protocol is not served, so it has no connections. */
    static StatsJson of(Statistics figures) {
      return new StatsJson(
          new UsersJson(figures.users(), figures.usersOnline(), figures.usersCreatedToday()),
          new RoomsJson(figures.rooms(), figures.publicRooms(), figures.activeRooms()),
          new MessagesJson(figures.messages(), figures.messagesToday(), figures.messagesThisHour()),
          new ConnectionsJson(0, figures.logins(), figures.subscriptions()),
          figures.uptime().toSeconds());
    }
  }

  record ReportJson(StatsJson stats) {}

  record BanJson(boolean success, @Nullable Instant expiresAt) {}

  private AdminRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/api/v1/admin/stats", (caller, request) -> statistics(caller));
    routes.post("/api/v1/admin/users/{user_id}/ban", route(AdminRoutes::ban));
    routes.post("/api/v1/admin/users/{user_id}/unban", route(AdminRoutes::unban));
    routes.delete("/api/v1/admin/rooms/{room_id}", route(AdminRoutes::deleteRoom));
  }

  private static Routes.Route route(BiFunction<Administration, Request, Reply> answer) {
    return (caller, request) -> {
      // Asking for anything first has a plain user refused before their input is judged.
      caller.administration().user(caller.id());
      return answer.apply(caller.administration(), request);
    };
  }

  private static Reply statistics(Actor caller) {
    return Reply.ok(new ReportJson(StatsJson.of(caller.administration().statistics())));
  }

  private static Reply ban(Administration administration, Request request) {
    var body = request.body();
    Form.checkAll(() -> body.string("reason"), () -> length(body));
    var entry = administration.ban(request.userId(), body.string("reason"), length(body));
    return Reply.ok(new BanJson(true, entry.user().ban().flatMap(SiteBan::expiresAt).orElse(null)));
  }

  private static Reply unban(Administration administration, Request request) {
    administration.unban(request.userId());
    return SuccessJson.reply();
  }

  private static Reply deleteRoom(Administration administration, Request request) {
    administration.deleteRoom(
        request.roomId(), request.optionalBody().optionalString("reason").orElse(null));
    return SuccessJson.reply();
  }

  private static @Nullable Duration length(RequestObject body) {
    return body.has("duration_hours")
        ? Duration.ofHours(body.smallInteger("duration_hours"))
        : null;
  }
}
