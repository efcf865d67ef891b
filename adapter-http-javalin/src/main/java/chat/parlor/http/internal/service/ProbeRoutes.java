package chat.parlor.http.internal.service;

import static io.javalin.http.HandlerType.GET;

import chat.parlor.Parlor;
import chat.parlor.application.Health;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import java.nio.charset.StandardCharsets;

/** Liveness and readiness, both under the base path and at the root. */
public final class ProbeRoutes {
  private static final Reply OK =
      Reply.content("text/plain", "ok".getBytes(StandardCharsets.UTF_8));

  private final Parlor parlor;

  public ProbeRoutes(Parlor parlor) {
    this.parlor = parlor;
  }

  public void addTo(Routes routes) {
    routes.open(GET, "/health", request -> OK);
    routes.atRoot("/health", request -> OK);
    routes.open(GET, "/ready", request -> ready());
    routes.atRoot("/ready", request -> ready());
  }

  private Reply ready() {
    var health = parlor.health();
    if (health.isReady()) {
      return Reply.ok(
          new Readiness(Choices.name(health.storage()), Choices.name(health.backplane())));
    }
    throw Refusal.of(
        Refusal.Kind.UNAVAILABLE,
        "not_ready",
        health.storage() == Health.State.UP
            ? "Parlor is stopping."
            : "The database is not available, or Parlor has stopped. Try again shortly.");
  }

  /** Redis is only reported: were it to count, its outage would take every node out of service. */
  record Readiness(String database, String redis) {}
}
