package chat.parlor.dialects.internal.messenger;

import static io.javalin.http.HandlerType.GET;

import chat.parlor.Parlor;
import chat.parlor.application.Health;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Routes;
import io.javalin.http.HttpStatus;
import java.util.Optional;

/** Liveness and readiness. */
record HealthRoutes(Parlor parlor) {
  record AliveJson(String status) {}

  record ReadyJson(String status, String db, String redis) {}

  record NotReadyJson(Parts detail) {
    record Parts(String status, boolean db, boolean redis) {}

    /** Empty when all is well. Unlike the native probe, Messenger's also waits for Redis. */
    static Optional<NotReadyJson> of(Health health) {
      boolean redis = health.backplane() != Health.State.DOWN;
      if (health.isReady() && redis) return Optional.empty();
      boolean db = health.storage() == Health.State.UP;
      return Optional.of(new NotReadyJson(new Parts("not_ready", db, redis)));
    }
  }

  void addTo(Routes routes) {
    routes.open(GET, "/health", request -> Reply.ok(new AliveJson("ok")));
    routes.open(GET, "/health/live", request -> Reply.ok(new AliveJson("ok")));
    routes.open(GET, "/health/ready", request -> readiness(parlor.health()));
  }

  private static Reply readiness(Health health) {
    return NotReadyJson.of(health)
        .map(fault -> Reply.json(HttpStatus.SERVICE_UNAVAILABLE, fault))
        .orElseGet(() -> Reply.ok(new ReadyJson("ready", "ok", "ok")));
  }
}
