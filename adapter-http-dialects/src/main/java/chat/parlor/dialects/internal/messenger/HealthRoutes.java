package chat.parlor.dialects.internal.messenger;

import static io.javalin.http.HandlerType.GET;

import chat.parlor.Parlor;
import chat.parlor.application.Health;
import chat.parlor.routing.Reply;
import chat.parlor.routing.Routes;
import io.javalin.http.HttpStatus;

/** Liveness and readiness. */
record HealthRoutes(Parlor parlor) {
  record AliveJson(String status) {}

  record ReadyJson(String status, String db, String redis) {}

  record NotReadyJson(Parts detail) {
    record Parts(String status, boolean db, boolean redis) {}
  }

  void addTo(Routes routes) {
    routes.open(GET, "/health", request -> Reply.ok(new AliveJson("ok")));
    routes.open(GET, "/health/live", request -> Reply.ok(new AliveJson("ok")));
    routes.open(GET, "/health/ready", request -> readiness(parlor.health()));
  }

  private static Reply readiness(Health health) {
    boolean redis = health.backplane() != Health.State.DOWN;
    if (health.isReady() && redis) return Reply.ok(new ReadyJson("ready", "ok", "ok"));
    var parts = new NotReadyJson.Parts("not_ready", health.storage() == Health.State.UP, redis);
    return Reply.json(HttpStatus.SERVICE_UNAVAILABLE, new NotReadyJson(parts));
  }
}
