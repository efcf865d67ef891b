package chat.parlor.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import ch.qos.logback.classic.Logger;
import chat.parlor.Parlor;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class ParlorServerTest {
  @TempDir Path directory;

  @Test
  void theManualsServerServesAndLeavesNoThread() throws Exception {
    leavesNoThread(this::asInTheManual);
  }

  private Path asInTheManual() throws IOException {
    try (var server =
        ParlorServer.builder()
            .setting("PARLOR_PORT", "0")
            .setting("PARLOR_DATA_DIR", directory.toString())
            .customize(parlor -> parlor.messageHook(sent -> sent.content().replace("darn", "****")))
            .start()) {
      use(server.url(), server.parlor());
    }
    return directory;
  }

  private static void use(URI url, Parlor parlor) throws IOException {
    var ada = parlor.as(parlor.users().ensure("crm:17", "ada").id());
    var room = ada.rooms().create("general").id();

    assertThat(ada.messages().send(room, "darn it").content()).isEqualTo("**** it");
    assertThat(status(url, "/ready")).isEqualTo(200);
    assertThat(status(url, "/")).isEqualTo(200);
    // Downloads have threads of their own.
    assertThat(status(url, "/api/v1/avatars/none")).isBetween(400, 404);
  }

  @Test
  void twoRunSideBySideAndEachClosesAlone() throws Exception {
    var environment = Map.of("PARLOR_WEB_CLIENT", "off", "PARLOR_PORT", "overridden", "HOME", "/");
    var other = in(directory.resolve("b")).setting("PARLOR_METRICS_PORT", "0");

    leavesNoThread(
        () -> {
          try (var first = in(directory.resolve("a")).environment(environment).start();
              var second = other.start()) {
            assertThat(status(first.url(), "/")).isEqualTo(404);
            assertThatExceptionOfType(StartException.class)
                .isThrownBy(other::start)
                .withMessageContaining(directory.resolve("b").toString());

            closeWhileInterrupted(first);

            assertThat(status(second.url(), "/")).isEqualTo(200);
            return first;
          }
        });
  }

  private static void closeWhileInterrupted(ParlorServer server) {
    Thread.currentThread().interrupt();
    server.close();
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void whatIsRefusedBeforeAnyRouteHasTheErrorShapeOfItsApi() throws IOException {
    String tooLarge = "X-Filler: " + "x".repeat(9_000) + "\r\n";
    try (var server = in(directory).setting("PARLOR_DIALECTS", "messenger").start()) {
      assertThat(get(server.url(), "/dialects/messenger/health", tooLarge))
          .contains(" 431 ", "{\"detail\":");
      assertThat(get(server.url(), "/api/v1/health", tooLarge)).contains(" 431 ", "{\"error\":");
    }
  }

  @Test
  void theHostsLogStaysAsItsOwnFileSetItUp() {
    var root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);

    assertThat(root.iteratorForAppenders())
        .toIterable()
        .extracting(appender -> appender.getName())
        .containsExactly("host");
  }

  @Test
  void aSettingThatIsUnknownWrongOrOnlyTheJarsIsRefusedByName() {
    assertThatExceptionOfType(StartException.class)
        .isThrownBy(() -> ParlorServer.builder().setting("PARLOR_PROT", "0"))
        .withMessageContaining("no setting PARLOR_PROT");
    assertThatExceptionOfType(StartException.class)
        .isThrownBy(() -> ParlorServer.builder().setting("PARLOR_LOG_LEVEL", "info"))
        .withMessageContaining("PARLOR_LOG_LEVEL (--log-level) is only for the jar");
    assertThatExceptionOfType(StartException.class)
        .isThrownBy(in(directory).setting("PARLOR_JWT_SECRET", "hunter2")::start)
        .withMessageContaining("PARLOR_JWT_SECRET")
        .withMessageNotContaining("hunter2");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aStartThatFailsSaysWhyAndGivesItsPortBack() throws IOException {
    var fault = new IllegalStateException("No word list.");
    var builder =
        in(directory)
            .customize(
                parlor -> {
                  throw fault;
                });
    try (var taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      builder.setting("PARLOR_PORT", Integer.toString(taken.getLocalPort()));

      assertThatExceptionOfType(StartException.class)
          .isThrownBy(builder::start)
          .withMessageContainingAll("port " + taken.getLocalPort(), "PARLOR_PORT");
    }

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatExceptionOfType(StartException.class)
          .isThrownBy(builder::start)
          .withMessageContaining("No word list.")
          .withCause(fault);
    }
  }

  private static ParlorServer.Builder in(Path data) {
    return ParlorServer.builder()
        .setting("PARLOR_PORT", "0")
        .setting("PARLOR_DATA_DIR", data.toString());
  }

  /** A thread joins the group of the one that made it, which tells these from other tests'. */
  private static void leavesNoThread(Callable<?> work) throws Exception {
    var group = new ThreadGroup("host");
    var task = new FutureTask<>(work);
    var host = new Thread(group, task);
    host.start();
    host.join();
    task.get();

    var threads = new Thread[1_000];
    group.enumerate(threads);
    var left = Stream.of(threads).filter(Objects::nonNull).toList();
    // A pool counts as ended a moment before its last thread does. An idle one lives for longer.
    for (var thread : left) thread.join(5_000);
    assertThat(left).filteredOn(Thread::isAlive).isEmpty();
  }

  private static int status(URI server, String path) throws IOException {
    return Integer.parseInt(get(server, path, "").split(" ", 3)[1]);
  }

  /** Over a bare socket, because the JDK's HTTP clients have threads of their own. */
  private static String get(URI server, String path, String headers) throws IOException {
    try (var socket = new Socket(server.getHost(), server.getPort())) {
      String request = "GET " + path + " HTTP/1.0\r\n" + headers + "\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
