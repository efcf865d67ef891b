package chat.parlor.ws;

import static chat.parlor.ws.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.config.JavalinConfig;
import io.javalin.http.ForbiddenResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The plugin beside a host's own socket, which also shows the defaults that it has to avoid. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HostTest {
  private static final String DEFLATE = "Sec-WebSocket-Extensions: permessage-deflate";

  private final TestServer server = new TestServer(HostTest::configure);
  private final String parlors = "/app/ws?token=" + server.person().token();

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void theHostsSocketKeepsJettysDefaults() {
    var socket = server.request("/app/own");

    assertThat(socket.read().json())
        .isEqualTo(json("{'idleSeconds':30,'maxText':65536,'maxQueued':-1}"));
    socket.send(" ".repeat(65_537));
    assertThat(socket.read().closeCode()).isEqualTo(1009);
  }

  @Test
  void onlyTheHostsSocketIsCompressed() {
    assertThat(server.request("/app/own", DEFLATE).headers).containsKey("Sec-WebSocket-Extensions");

    var socket = server.request(parlors, DEFLATE);
    assertThat(socket.headers).doesNotContainKey("Sec-WebSocket-Extensions");
    socket.expectReady();
  }

  @Test
  void aHostRefusesAnUpgradeInWsBeforeUpgradeAndNotInBefore() {
    assertThat(server.request(parlors, "Refuse: upgrade").status).isEqualTo(403);
    assertThat(server.request(parlors, "Refuse: http").status).isEqualTo(101);
  }

  @Test
  void aRefusalDoesNotGoThroughTheHostsExceptionHandler() {
    assertThat(server.request("/app/ws?token=nonsense").status).isEqualTo(401);
  }

  private static void configure(JavalinConfig config) {
    config.router.contextPath = "/app";
    config.routes.exception(Exception.class, (failure, ctx) -> ctx.status(418));
    config.routes.before(
        ctx -> {
          if ("http".equals(ctx.header("Refuse"))) throw new ForbiddenResponse();
        });
    config.routes.wsBeforeUpgrade(
        ctx -> {
          if ("upgrade".equals(ctx.header("Refuse"))) throw new ForbiddenResponse();
        });
    config.routes.ws(
        "/own",
        ws ->
            ws.onConnect(
                ctx ->
                    ctx.send(
                        new Settings(
                            ctx.session.getIdleTimeout().toSeconds(),
                            ctx.session.getMaxTextMessageSize(),
                            ctx.session.getMaxOutgoingFrames()))));
  }

  record Settings(long idleSeconds, long maxText, int maxQueued) {}
}
