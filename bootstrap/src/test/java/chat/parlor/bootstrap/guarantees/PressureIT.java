package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.DeafSocket;
import chat.parlor.bootstrap.fixture.Lengthy;
import chat.parlor.bootstrap.fixture.Person;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** With a small heap, clients that misbehave leave the server up and others served. */
@Lengthy
@Timeout(value = 5, unit = TimeUnit.MINUTES)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PressureIT {
  /** The longest message there is: 20,000 bytes. */
  private static final String LONGEST = "\uD83D\uDE00".repeat(5_000);

  private static final Duration PAUSE = Duration.ofMillis(50);

  private Site site;
  private List<Person> bystanders;
  private String quietRoom;

  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    site = new Site("h2", folder, "-Xmx256m", "-XX:+ExitOnOutOfMemoryError");
    bystanders = site.signUp("bystander", 2);
    quietRoom = site.roomOf(bystanders);
  }

  @AfterAll
  void stop() {
    site.close();
  }

  @Test
  void socketsThatStopReadingARoomAreClosedAndItsReadersMissNothing() {
    var people = site.signUp("member", 2);
    String room = site.roomOf(people);
    var stalled = Stream.generate(people.get(1).api()::connect).limit(20).toList();
    stalled.forEach(ChatSocket::stopReading);

    try (var sender = people.get(0).api().connect()) {
      whileOthersChat(
          () -> {
            for (int sent = 1; sent <= 600; sent++) {
              sender.send(
                  Map.of("type", "send", "ref", sent, "conversation_id", room, "content", LONGEST));
              sender.awaitReplies(sent - 32);
            }
          });

      sender.await("message.created", message -> message.get("seq").asInt() == 600);
      assertThat(sender.received("message.created")).hasSize(600);
      // They were this user's only sockets.
      sender.await("presence", presence -> !presence.get("online").asBoolean());
    }
  }

  @Test
  void stalledSocketsCannotFillTheHeapBetweenThem() throws IOException {
    var stalled =
        Stream.generate(site.visitor.signUp("hoarder").api()::connectDeaf).limit(90).toList();
    // Each ack repeats its ref, so that every socket has a backlog of its own: 360 MiB in all.
    var ping = DeafSocket.largeFrame(Map.of("type", "ping", "ref", "x".repeat(120_000)));

    whileOthersChat(
        () ->
            IntStream.range(0, 70).forEach(round -> stalled.forEach(socket -> socket.send(ping))));

    for (var socket : stalled) socket.close();
  }

  @Test
  void clientsThatOutrunTheWriterAreHeldBackOrRefusedAndLoseNothing() {
    int each = Site.LONG ? 500 : 150;
    var flooders = site.signUp("flooder", 30);
    var rooms = flooders.stream().map(person -> person.createRoom("flood")).toList();
    var sockets = flooders.stream().map(person -> person.api().connect()).toList();
    sockets.forEach(ChatSocket::keepOnlyReplies);

    whileOthersChat(
        () ->
            IntStream.range(0, flooders.size())
                .mapToObj(i -> Site.inBackground(() -> flood(sockets.get(i), rooms.get(i), each)))
                .toList()
                .forEach(CompletableFuture::join));

    for (int i = 0; i < flooders.size(); i++) {
      var socket = sockets.get(i);
      assertThat(socket.received("error"))
          .allMatch(error -> error.get("code").asText().equals("overloaded"));
      assertThat(flooders.get(i).fetch("/conversations/" + rooms.get(i)).get("last_seq").asInt())
          .isPositive()
          .isEqualTo(socket.received("ack").size());
    }
  }

  private static void flood(ChatSocket socket, String room, int count) {
    for (int i = 0; i < count; i++) {
      socket.send(Map.of("type", "send", "ref", i, "conversation_id", room, "content", LONGEST));
    }
    assertThat(socket.awaitReplies(count)).as("the socket is open").isTrue();
  }

  /** Every message of the bystanders is accepted and delivered, during the abuse and after it. */
  private void whileOthersChat(Runnable abuse) {
    try (var listener = bystanders.get(1).api().connect()) {
      var abusing = Site.inBackground(abuse);
      boolean last = false;
      for (int sent = 0; !last; sent++) {
        last = abusing.isDone();
        String text = "still here " + sent;
        bystanders
            .get(0)
            .api()
            .post("/rooms/" + quietRoom + "/messages", Map.of("content", text))
            .expect(201);
        listener.await("message.created", message -> message.get("content").asText().equals(text));
        LockSupport.parkNanos(PAUSE.toNanos());
      }
      abusing.join();
    }
    assertThat(site.server.err()).doesNotContain("ERROR");
  }
}
