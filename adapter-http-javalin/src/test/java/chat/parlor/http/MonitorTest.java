package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.monitor.Monitor;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** What a host's own monitor hears of the routes. */
class MonitorTest {
  @Test
  void itHearsOfEachRefusalOnceAndMayThrow() {
    var codes = new CopyOnWriteArrayList<String>();
    var monitor =
        new Monitor() {
          @Override
          public void requestRefused(String code) {
            codes.add(code);
            throw new IllegalStateException();
          }
        };
    try (var server = new TestServer(builder -> builder.monitor(monitor), host -> {})) {
      Client ada = server.newUser();

      ada.get("/me").is(200);
      ada.get("/rooms/" + UUID.randomUUID()).isRefused(404, "conversation_not_found");
      ada.get("/users/nobody").isRefused(400, "invalid_input");
      server.send(server.request("/api/v1/")).isRefused(404, "route_not_found");
      server.send(server.request("/api/v1/auth/login")).isRefused(405, "method_not_allowed");

      assertThat(codes)
          .containsExactly(
              "conversation_not_found", "invalid_input", "route_not_found", "method_not_allowed");
    }
  }
}
