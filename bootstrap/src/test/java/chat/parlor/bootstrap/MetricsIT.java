package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.Postgres;
import chat.parlor.bootstrap.fixture.Reply;
import chat.parlor.bootstrap.fixture.ServerProcess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The figures of the real jar, against what its clients did. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MetricsIT {
  private Map<String, String> database;
  private ServerProcess server;
  private Api api;
  private URI metrics;

  @BeforeAll
  void start(@TempDir Path folder) throws SQLException {
    database = Postgres.shared().newDatabase();
    server =
        new ServerProcess(folder)
            .with(database)
            .with("PARLOR_RATE_LIMITS", "on")
            .with("PARLOR_RATE_LIMIT_SENDING", "10/24h")
            .start("--metrics-port=0", "--dialects=chatx");
    api = new Api(server);
    var line = Pattern.compile("Metrics: (\\S+)").matcher(server.out()).results().findFirst();
    metrics = URI.create(line.orElseThrow().group(1));
  }

  @AfterAll
  void stop() {
    assertThat(server.stop().err()).isEmpty();
  }

  @Test
  void socketsSendsAndDeliveriesAreCounted() {
    var ada = api.signUp("ada");
    var bob = api.signUp("bob");
    String room = ada.createRoom("general");
    bob.join(room);
    var before = settled();

    try (var one = bob.api().connect();
        var other = bob.api().connect()) {
      for (String id : List.of("a", "b", "c", "a")) send(ada, room, id);
      one.call(Map.of("type", "send", "conversation_id", room, "content", "d"));
      other.await("message.created", message -> message.get("seq").asInt() == 4);

      assertRise(before, "parlor_sockets", 2);
      assertRise(before, "parlor_sends_total", 4);
      assertRise(before, "parlor_events_total", 8);
      assertRise(before, requests("POST", "/api/v1/rooms/{room_id}/messages", 201), 3);
      assertRise(before, requests("GET", "/ws", 101), 2);
      assertThat(rise(before, "parlor_delivery_seconds_count")).isBetween(2.0, 8.0);
      assertThat(rise(before, "parlor_delivery_seconds_sum")).isBetween(1e-6, 60.0);

      other.send(Map.of("type", "x".repeat(200_000)));
      other.awaitClose();
    }

    assertRise(before, "parlor_sockets", 0);
    assertRise(before, "parlor_sockets_closed_total{reason=\"client\"}", 1);
    assertRise(before, "parlor_sockets_closed_total{reason=\"too_large\"}", 1);
  }

  @Test
  void aStalledCommitShowsAsQueueDepthThenAsLatencyAndOneBatch() throws SQLException {
    var cy = api.signUp("cy");
    String room = cy.createRoom("stalled");
    var frame = Map.of("type", "send", "ref", 1, "conversation_id", room, "content", "hello");
    settled();
    try (var socket = cy.api().connect();
        var holder = Postgres.connect(database);
        var statement = holder.createStatement()) {
      var before = scrape();
      holder.setAutoCommit(false);
      statement.execute("LOCK TABLE parlor_messages IN EXCLUSIVE MODE");
      socket.send(frame);
      await()
          .atMost(PATIENCE)
          .until(() -> statement.executeQuery("SELECT 1 FROM pg_locks WHERE NOT granted").next());
      long from = System.nanoTime();
      for (int i = 0; i < 5; i++) socket.send(frame);
      await().atMost(PATIENCE).until(() -> rise(Map.of(), "parlor_queue_depth") >= 5);
      // Parlor's own upkeep may queue too, such as when an earlier test's user was last seen.
      assertThat(rise(Map.of(), "parlor_queue_depth")).isLessThanOrEqualTo(8);
      double held = (System.nanoTime() - from) / 1e9;
      holder.commit();

      assertRise(before, "parlor_sends_total", 6);
      assertRise(Map.of(), "parlor_queue_depth", 0);
      assertThat(rise(before, "parlor_commit_seconds_sum")).isBetween(held, 60.0);
      String bucket = "parlor_batch_size_bucket{le=\"%d.0\"}";
      assertThat(rise(before, bucket.formatted(8)) - rise(before, bucket.formatted(4))).isOne();
    }
  }

  @Test
  void refusalsAreCountedByCodeWhereverTheyAreMade() {
    var dee = api.signUp("dee");
    String room = dee.createRoom("noisy");
    String nowhere = UUID.randomUUID().toString();
    var before = scrape();

    dee.api().get("/rooms/" + nowhere).expect(404);
    dee.api().post("/rooms", Map.of()).expect(400);
    api.get("/rooms").expect(401);
    api.get(server.url().resolve("/dialects/chatx/nothing")).expect(404);
    api.get("/" + nowhere).expect(404);
    api.get(server.url().resolve("/" + nowhere)).expect(404);
    api.get("/rooms?q=" + "x".repeat(9_000)).expect(414);
    api.get(server.url().resolve("/ws")).expect(400);
    for (int i = 0; i < 10; i++) send(dee, room, "m" + i);
    send(dee, room, "more").expect(429);
    try (var socket = dee.api().connect()) {
      socket.send(Map.of("type", "send", "conversation_id", room, "content", "more"));
      socket.send(Map.of("type", "edit"));
      socket.send(Map.of("type", "delete", "message_id", nowhere));
      socket.awaitReplies(3);
    }

    var expected =
        Map.of(
            refusals("http", "conversation_not_found"), 1.0,
            refusals("http", "invalid_input"), 1.0,
            refusals("http", "missing_token"), 1.0,
            refusals("http", "route_not_found"), 3.0,
            refusals("http", "uri_too_long"), 1.0,
            refusals("http", "upgrade_required"), 1.0,
            refusals("http", "rate_limited"), 1.0,
            refusals("socket", "rate_limited"), 1.0,
            refusals("socket", "invalid_input"), 1.0,
            refusals("socket", "message_not_found"), 1.0);
    expected.forEach((series, count) -> assertRise(before, series, count));
    assertThat(scrape().keySet())
        .noneMatch(series -> series.contains(nowhere) || series.contains(room))
        .filteredOn(series -> series.startsWith("parlor_refusals") && rise(before, series) > 0)
        .containsExactlyInAnyOrderElementsOf(expected.keySet());
  }

  @Test
  void onlyItsOwnPortServesThemAndServesNothingElse() {
    var before = scrape();

    assertThat(metrics).hasHost("127.0.0.1");
    api.get(server.url().resolve("/metrics")).expect(404);
    assertThat(api.get(metrics.resolve("/api/v1/health")).status()).isEqualTo(404);
    assertThat(api.get(metrics).headers().firstValue("Content-Type"))
        .hasValue("text/plain; version=0.0.4; charset=utf-8");
    assertThat(before)
        .containsEntry("hikaricp_connections_max{pool=\"parlor-postgres\"}", 10.0)
        .containsKeys("jvm_threads_live_threads", "process_uptime_seconds");
    assertRise(before, refusals("http", "route_not_found"), 1);
  }

  @Test
  void withNoPortSetNothingOfMicrometerIsLoaded(@TempDir Path folder) throws IOException {
    try (var plain = new ServerProcess(folder).withJvmFlags("-Xlog:class+load:file=classes")) {
      new Api(plain.start()).signUp("ada");
      assertThat(plain.stop().out()).doesNotContain("Metrics");
    }
    assertThat(Files.readAllLines(folder.resolve("classes")))
        .anyMatch(line -> line.contains(" io.javalin."))
        .noneMatch(line -> line.contains(" io.micrometer.") || line.contains(" io.prometheus."));
  }

  @Test
  void aPortThatIsTakenStopsTheStartBeforeAnyDataIsMade(@TempDir Path folder) {
    var exit = new ServerProcess(folder).run("--metrics-port=" + metrics.getPort());

    assertThat(exit.code()).isOne();
    assertThat(exit.err()).hasLineCount(1).contains("--metrics-port");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  private static Reply send(Person sender, String room, String text) {
    var body = Map.of("content", text, "client_id", text);
    return sender.api().post("/rooms/" + room + "/messages", body);
  }

  private static String requests(String method, String route, int status) {
    return "parlor_http_requests_seconds_count{method=\"%s\",route=\"%s\",status=\"%d\"}"
        .formatted(method, route, status);
  }

  private static String refusals(String transport, String code) {
    return "parlor_refusals_total{code=\"%s\",transport=\"%s\"}".formatted(code, transport);
  }

  private void assertRise(Map<String, Double> before, String series, double by) {
    await()
        .pollInterval(Duration.ofMillis(20))
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(rise(before, series)).as(series).isEqualTo(by));
  }

  private double rise(Map<String, Double> before, String series) {
    return scrape().getOrDefault(series, 0.0) - before.getOrDefault(series, 0.0);
  }

  /** The figures, once the sockets of earlier tests are gone. */
  private Map<String, Double> settled() {
    assertRise(Map.of(), "parlor_sockets", 0);
    return scrape();
  }

  private Map<String, Double> scrape() {
    return api.get(metrics)
        .body()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .collect(
            Collectors.toMap(
                line -> line.substring(0, line.lastIndexOf(' ')),
                line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1))));
  }
}
