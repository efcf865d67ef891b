package chat.parlor.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.application.monitor.Monitor;
import chat.parlor.routing.HttpOptions;
import java.time.Duration;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** What a host's own monitor hears of the sockets. */
class MonitorTest {
  @Test
  void aRefusedUpgradeOpensNothingAndASilentSocketClosesOnce() {
    var heard = new CopyOnWriteArrayList<String>();
    var monitor =
        new Monitor() {
          @Override
          public void socketOpened() {
            heard.add("opened");
          }

          @Override
          public void socketClosed(String reason) {
            heard.add(reason);
          }

          @Override
          public void requestRefused(String code) {
            heard.add(code);
          }
        };
    try (var server =
        new TestServer(
            host -> {}, (builder, clock) -> builder.monitor(monitor), HttpOptions.defaults())) {
      server.request("/ws?token=wrong");
      server.connectRaw(server.person());

      // Silence counts only from when the socket is read, which is just after its ready.
      await()
          .until(
              () -> {
                server.pass(Duration.ofMinutes(1));
                return heard.size() > 2;
              });
    }

    assertThat(heard).containsExactly("invalid_token", "opened", "silent");
  }
}
