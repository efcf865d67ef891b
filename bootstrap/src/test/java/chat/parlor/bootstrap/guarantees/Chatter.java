package chat.parlor.bootstrap.guarantees;

import static chat.parlor.bootstrap.fixture.Polling.within;
import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** Sends to a room in the background, one message after another, and keeps the answers. */
final class Chatter {
  private static final int MOST = 3_000;
  private static final Duration PAUSE = Duration.ofMillis(5);

  private final String room;
  private final List<JsonNode> stored = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> running;
  private volatile Person sender;
  private volatile ServerProcess spare;
  private volatile boolean stopping;

  Chatter(Person sender, String room) {
    this.sender = sender;
    this.room = room;
    running = Site.inBackground(this::chat);
  }

  /** If its node stops answering, it sends the same again to this one, and stays there. */
  void fallBackOn(ServerProcess node) {
    spare = node;
  }

  void awaitMore(int count) {
    int goal = stored.size() + count;
    within(PATIENCE).until(() -> running.isDone() || stored.size() >= goal);
    if (running.isDone()) running.join();
    assertThat(stored).hasSizeGreaterThanOrEqualTo(goal);
  }

  /** Stops, and checks that the history has just those of its messages that were acknowledged. */
  void finish() {
    stopping = true;
    running.join();
    assertThat(sender.history(room))
        .filteredOn(message -> message.path("client_id").asText().startsWith(sender.id()))
        .map(Chatter::identity)
        .isEqualTo(stored.stream().map(Chatter::identity).toList());
  }

  private void chat() {
    for (int i = 0; i < MOST && !stopping; i++) {
      var draft = Map.of("content", "chatter " + i, "client_id", sender.id() + " " + i);
      try {
        stored.add(send(draft));
      } catch (UncheckedIOException unanswered) {
        if (spare == null) throw unanswered;
        sender = sender.at(spare);
        stored.add(send(draft));
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private JsonNode send(Map<String, String> draft) {
    var reply = sender.api().post("/rooms/" + room + "/messages", draft);
    return reply.expect(reply.status() == 200 ? 200 : 201);
  }

  private static String identity(JsonNode message) {
    return message.get("seq") + " " + message.get("id") + " " + message.get("content");
  }
}
