package chat.parlor.bootstrap.guarantees;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.Json;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.Postgres;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** PostgreSQL stops, starts and stalls while people send. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OutageIT {
  private static final int MAX_TRIES = 100_000;

  @TempDir static Path folder;

  private final AtomicInteger stored = new AtomicInteger();
  private final AtomicInteger refused = new AtomicInteger();
  private volatile boolean enough;
  private Map<String, String> database;
  @AutoClose private Postgres postgres;
  @AutoClose private Site site;

  @BeforeAll
  void start() throws SQLException {
    postgres = Postgres.startIn(folder.resolve("postgres"));
    database = postgres.newDatabase();
    site = new Site(database, folder);
  }

  @Test
  void sendersGet503sAndThenGoOnWithNothingLostOrDoubled() throws Exception {
    var people = site.signUp("sender", 4);
    String room = site.roomOf(people);
    var listener = people.get(0).api().connect();
    var sending =
        people.stream().map(person -> Site.inBackground(() -> send(person, room))).toList();

    try {
      for (int outage = 0; outage < (Site.LONG ? 10 : 1); outage++) {
        awaitMore(stored, 50, sending);
        postgres.stop();
        awaitMore(refused, 8, sending);
        postgres.start();
      }
      awaitMore(stored, 50, sending);
    } finally {
      enough = true;
    }
    sending.forEach(CompletableFuture::join);

    var history = people.get(0).history(room);
    assertThat(history)
        .hasSize(stored.get())
        .extracting(message -> message.get("content"))
        .doesNotHaveDuplicates();
    assertThat(history.get(history.size() - 1).get("seq").asInt()).isEqualTo(history.size());
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                !listener.isOpen()
                    || listener.received("message.created").size() >= history.size());
    var heard = listener.received("message.created");
    assertThat(heard).isEqualTo(history.subList(0, heard.size()));
    if (heard.size() < history.size()) assertThat(listener.awaitClose()).isEqualTo(4408);
  }

  @Test
  void whileTheDatabaseStallsRequestsAreRefusedAndTheServerStillAnswers() throws Exception {
    var people = site.signUp("waiter", 3);
    String room = site.roomOf(people);
    var sockets =
        people.stream()
            .flatMap(person -> Stream.generate(person.api()::connect).limit(100))
            .toList();
    var codes = new CopyOnWriteArrayList<String>();
    Runnable post =
        () ->
            codes.add(
                Json.parse(
                        people
                            .get(0)
                            .api()
                            .post("/rooms/" + room + "/messages", Map.of("content", "hi"))
                            .body())
                    .path("code")
                    .asText());

    List<CompletableFuture<Void>> posts;
    try (var blocker = Postgres.connect(database);
        var statement = blocker.createStatement()) {
      blocker.setAutoCommit(false);
      statement.execute("SELECT 1 FROM parlor_conversations FOR UPDATE");
      sockets.forEach(
          socket ->
              socket.send(Map.of("type", "read", "ref", 1, "conversation_id", room, "seq", 0)));
      posts = Stream.generate(() -> Site.inBackground(post)).limit(300).toList();

      await().atMost(PATIENCE).until(() -> codes.contains("overloaded"));
      assertThat(site.visitor.get("/health").status()).isEqualTo(200);
      blocker.rollback();
    }

    posts.forEach(CompletableFuture::join);
    assertThat(sockets).allMatch(socket -> socket.awaitReplies(1));
    assertThat(codes).isSubsetOf("", "overloaded", "storage_unavailable");
    assertThat(people.get(0).history(room)).hasSize(Collections.frequency(codes, ""));
    sockets.forEach(ChatSocket::close);
  }

  /** Sends one message after another, each until it is acknowledged. */
  private void send(Person person, String room) {
    String key = UUID.randomUUID().toString();
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      var reply =
          person
              .api()
              .post("/rooms/" + room + "/messages", Map.of("content", key, "client_id", key));
      assertThat(reply.status()).as(reply.body()).isIn(200, 201, 503);
      if (reply.status() == 503) {
        assertThat(reply.headers().firstValue("Retry-After")).isPresent();
        refused.incrementAndGet();
        LockSupport.parkNanos(20_000_000);
      } else {
        stored.incrementAndGet();
        if (enough) return;
        key = UUID.randomUUID().toString();
      }
    }
    throw new AssertionError("The test did not end.");
  }

  private static void awaitMore(
      AtomicInteger count, int more, List<CompletableFuture<Void>> senders) {
    int goal = count.get() + more;
    await()
        .atMost(PATIENCE)
        .until(
            () -> {
              senders.forEach(sender -> sender.getNow(null));
              return count.get() >= goal;
            });
  }
}
