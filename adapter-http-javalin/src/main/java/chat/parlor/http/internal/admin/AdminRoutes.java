package chat.parlor.http.internal.admin;

import chat.parlor.application.admin.Administration;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.http.internal.account.AccountRoutes;
import chat.parlor.routing.internal.Query;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.RequestObject;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;

/** Users, bans, rooms, statistics and the audit trail, for site administrators. */
public final class AdminRoutes {
  private static final List<SiteRole> ROLES = List.of(SiteRole.values());

  private AdminRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/admin/users", route(AdminRoutes::users));
    routes.post("/admin/users", route(AdminRoutes::create));
    routes.get("/admin/users/{user_id}", route(AdminRoutes::user));
    routes.patch("/admin/users/{user_id}", route(AdminRoutes::setRole));
    routes.delete("/admin/users/{user_id}", route(AdminRoutes::delete));
    routes.put("/admin/users/{user_id}/ban", route(AdminRoutes::ban));
    routes.delete("/admin/users/{user_id}/ban", route(AdminRoutes::unban));
    routes.delete("/admin/rooms/{room_id}", route(AdminRoutes::deleteRoom));
    routes.get("/admin/stats", route(AdminRoutes::statistics));
    routes.get("/admin/audit", route(AdminRoutes::audit));
  }

  private static Routes.Route route(BiFunction<Administration, Request, Reply> answer) {
    return (caller, request) -> {
      var administration = caller.administration();
      // Asking for anything first has a plain user refused before their input is judged.
      administration.user(caller.id());
      return answer.apply(administration, request);
    };
  }

  private static Reply users(Administration administration, Request request) {
    Query query = request.query();
    return Reply.page(
        request,
        administration.users(query.text("q").orElse(""), query.page()),
        AdminJson.Entry::of);
  }

  private static Reply create(Administration administration, Request request) {
    RequestObject body = request.body();
    SiteRole role = body.has("role") ? body.choice("role", ROLES) : SiteRole.USER;
    return Reply.created(
        AdminJson.Entry.of(administration.createUser(AccountRoutes.registration(body), role)));
  }

  private static Reply user(Administration administration, Request request) {
    return Reply.ok(AdminJson.Entry.of(administration.user(request.userId())));
  }

  private static Reply setRole(Administration administration, Request request) {
    return Reply.ok(
        AdminJson.Entry.of(
            administration.setRole(request.userId(), request.body().choice("role", ROLES))));
  }

  private static Reply delete(Administration administration, Request request) {
    administration.deleteUser(request.userId());
    return Reply.noContent();
  }

  private static Reply ban(Administration administration, Request request) {
    RequestObject body = request.body();
    Duration length =
        body.has("duration_hours") ? Duration.ofHours(body.smallInteger("duration_hours")) : null;
    return Reply.ok(
        AdminJson.Entry.of(administration.ban(request.userId(), body.string("reason"), length)));
  }

  private static Reply unban(Administration administration, Request request) {
    administration.unban(request.userId());
    return Reply.noContent();
  }

  private static Reply deleteRoom(Administration administration, Request request) {
    administration.deleteRoom(
        request.roomId(), request.optionalBody().optionalString("reason").orElse(null));
    return Reply.noContent();
  }

  private static Reply statistics(Administration administration, Request request) {
    return Reply.ok(AdminJson.Figures.of(administration.statistics()));
  }

  private static Reply audit(Administration administration, Request request) {
    return Reply.page(request, administration.audit(request.query().page()), AdminJson.Audit::of);
  }
}
