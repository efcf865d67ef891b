package chat.parlor.http.internal.service;

import static io.javalin.http.HandlerType.GET;

import chat.parlor.Parlor;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.Reply;
import chat.parlor.routing.Routes;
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
    if (parlor.isReady()) return OK;
    throw Refusal.of(
        Refusal.Kind.UNAVAILABLE,
        "not_ready",
        "Parlor is stopping, or its database is not available. Try again shortly.");
  }
}
