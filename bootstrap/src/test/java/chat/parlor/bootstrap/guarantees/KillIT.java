package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.Lengthy;
import chat.parlor.bootstrap.fixture.Person;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** SIGKILL at random moments under load. {@code -Dparlor.kills=100} is the long form. */
@Lengthy
class KillIT {
  private static final int KILLS = Integer.getInteger("parlor.kills", Site.LONG ? 20 : 3);
  private static final int WINDOW = 64;
  private static final int MAX_SENDS = 20_000;

  private final Random random = new Random(11);

  static String[] databases() {
    return System.getProperty("parlor.databases", "h2,postgresql").split(",");
  }

  @ParameterizedTest
  @MethodSource("databases")
  void nothingThatWasAcknowledgedOrDeliveredIsLost(String database, @TempDir Path folder)
      throws Exception {
    try (var site = new Site(database, folder)) {
      var people = site.signUp("user", 4);
      var rooms = List.of(site.roomOf(people), site.roomOf(people));
      var senders =
          IntStream.range(0, 4).mapToObj(i -> new Sender(people.get(i), rooms.get(i % 2))).toList();
      var ledgers = rooms.stream().map(room -> new Ledger(people.get(0), room)).toList();

      for (int kill = 0; kill < KILLS; kill++) {
        senders.forEach(Sender::connect);
        var pouring = senders.stream().map(sender -> Site.inBackground(sender::pour)).toList();
        senders.forEach(sender -> sender.socket.awaitReplies(1));
        LockSupport.parkNanos(random.nextInt(600_000_000));
        site.server.kill();
        pouring.forEach(CompletableFuture::join);
        senders.forEach(sender -> sender.socket.awaitClose());

        site.server.start();

        ledgers.forEach(ledger -> ledger.assertHoldsAllThatWasHeard(senders));
        senders.forEach(Sender::retryUnacknowledged);
        ledgers.forEach(ledger -> ledger.assertHoldsEachSendOnce(senders));
      }

      ledgers.forEach(Ledger::assertUnchanged);
      assertThat(senders.stream().mapToInt(sender -> sender.retried).sum())
          .as("sends that a kill left unanswered")
          .isPositive();
      System.out.printf(
          "%d kills on %s: %d messages stored, %d of them retried%n",
          KILLS,
          database,
          ledgers.stream().mapToInt(ledger -> ledger.known.size()).sum(),
          senders.stream().mapToInt(sender -> sender.retried).sum());
    }
  }

  /** One person, who sends to one room without waiting. A message's text is its client id. */
  private static final class Sender {
    final Person person;
    final String room;
    final List<String> sent = new ArrayList<>();
    ChatSocket socket;
    int retried;

    Sender(Person person, String room) {
      this.person = person;
      this.room = room;
    }

    void connect() {
      sent.clear();
      socket = person.api().connect();
    }

    void pour() {
      do {
        sent.add(UUID.randomUUID().toString());
      } while (socket.send(frame(sent.get(sent.size() - 1)))
          && socket.awaitReplies(sent.size() - WINDOW)
          && sent.size() < MAX_SENDS);
    }

    void retryUnacknowledged() {
      var acknowledged =
          socket.frames().stream()
              .filter(frame -> frame.get("type").asText().equals("ack"))
              .map(frame -> frame.get("ref").asText())
              .collect(Collectors.toSet());
      var again = sent.stream().filter(key -> !acknowledged.contains(key)).toList();
      try (var fresh = person.api().connect()) {
        again.forEach(key -> fresh.send(frame(key)));
        fresh.awaitReplies(again.size());
        assertThat(fresh.received("ack")).hasSameSizeAs(again);
      }
      retried += again.size();
    }

    private Map<String, ?> frame(String key) {
      return Map.of(
          "type", "send", "ref", key, "conversation_id", room, "content", key, "client_id", key);
    }
  }

  /** One room's history, as far as it has been checked. */
  private static final class Ledger {
    final Person reader;
    final String room;
    final List<JsonNode> known = new ArrayList<>();

    Ledger(Person reader, String room) {
      this.reader = reader;
      this.room = room;
    }

    void assertHoldsAllThatWasHeard(List<Sender> senders) {
      var stored =
          reader.history(room, known.size()).stream()
              .collect(Collectors.toMap(message -> message.get("id"), message -> message));
      for (var sender : senders) {
        assertThat(sender.socket.received("error")).isEmpty();
        here(sender.socket.received("ack"))
            .forEach(
                ack ->
                    assertThat(Optional.ofNullable(stored.get(ack.get("id"))))
                        .as("acknowledged %s", ack)
                        .map(message -> message.get("seq"))
                        .hasValue(ack.get("seq")));
        here(sender.socket.received("message.created"))
            .forEach(
                heard -> assertThat(stored.get(heard.get("id"))).as("delivered").isEqualTo(heard));
      }
    }

    void assertHoldsEachSendOnce(List<Sender> senders) {
      var added = reader.history(room, known.size());
      for (var sender : senders) {
        assertThat(
                added.stream()
                    .filter(message -> message.get("sender_id").asText().equals(sender.person.id()))
                    .map(message -> message.get("content").asText())
                    .toList())
            .isEqualTo(sender.room.equals(room) ? sender.sent : List.of());
      }
      for (var message : added) {
        known.add(message);
        assertThat(message.get("seq").asInt()).isEqualTo(known.size());
      }
    }

    /** A later kill has not damaged what an earlier one left whole. */
    void assertUnchanged() {
      assertThat(reader.history(room)).isEqualTo(known);
    }

    private Stream<JsonNode> here(List<JsonNode> payloads) {
      return payloads.stream()
          .filter(payload -> payload.get("conversation_id").asText().equals(room));
    }
  }
}
