package chat.parlor.dialects.internal.lair;

import static io.javalin.http.HandlerType.GET;

import chat.parlor.Parlor;
import chat.parlor.application.Health;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Routes;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Liveness and readiness, both under the base URL and at the dialect's root. */
final class ProbeRoutes {
  private final Parlor parlor;
  private final String version = readVersion();

  record HealthJson(String status, String version, long uptimeSeconds) {}

  /** One that is not ready is also an error of the usual shape. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record ReadyJson(
      boolean ready, String database, String tcpServer, Problems.@Nullable ProblemJson error) {}

  ProbeRoutes(Parlor parlor) {
    this.parlor = parlor;
  }

  void addTo(Routes routes) {
    for (String root : List.of("/api/v1", "")) {
      routes.open(GET, root + "/health", request -> health());
      routes.open(GET, root + "/ready", request -> ready());
    }
  }

  private Reply health() {
    return Reply.ok(new HealthJson("healthy", version, parlor.uptime().toSeconds()));
  }

  private Reply ready() {
    var health = parlor.health();
    String database = health.storage() == Health.State.UP ? "connected" : "disconnected";
    if (health.isReady()) return Reply.ok(new ReadyJson(true, database, "disabled", null));
    var problem =
        new Problems.ProblemJson(
            "not_ready",
            "Parlor is stopping, or its database is not available. Try again shortly.",
            new Problems.DetailsJson(Map.of(), null));
    return Reply.json(
            HttpStatus.SERVICE_UNAVAILABLE, new ReadyJson(false, database, "disabled", problem))
        .withHeader("Retry-After", "1");
  }

  /** Not from the manifest, which in a host's single jar would give the host's version. */
  private static String readVersion() {
    try (var in = ProbeRoutes.class.getResourceAsStream("/chat/parlor/dialects/build.properties")) {
      var build = new Properties();
      build.load(Objects.requireNonNull(in, "build.properties"));
      return Objects.requireNonNull(build.getProperty("version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
