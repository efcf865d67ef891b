package chat.parlor.bootstrap.guarantees;

import static chat.parlor.bootstrap.fixture.Polling.within;
import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static chat.parlor.bootstrap.guarantees.Cluster.PROMISED;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.stream.LongStream;

/** A {@link Follower} in a cluster. It connects again when told to, and checks what it is sent. */
final class Viewer implements AutoCloseable {
  static final int MISSED_EVENTS = 4408;

  private final Follower follower;
  private volatile ServerProcess node;
  private int reconnects;

  Viewer(Person person, ServerProcess first) {
    node = first;
    follower =
        new Follower(new Person(person.id(), person.refreshToken(), person.api().via(() -> node)));
    follower.connect(Integer.MAX_VALUE);
  }

  /** Waits until each has what the witness fetches, and that has no gap. */
  static void assertAllEndWithOneHistory(Person witness, String room, Viewer... viewers) {
    var seqs = witness.history(room).stream().map(message -> message.get("seq").asLong()).toList();
    assertThat(seqs)
        .isNotEmpty()
        .isEqualTo(LongStream.rangeClosed(1, seqs.size()).boxed().toList());
    for (var viewer : viewers) viewer.awaitCurrent(witness);
  }

  ChatSocket socket() {
    return follower.socket();
  }

  boolean wasNeverClosed() {
    return reconnects == 0 && socket().isOpen();
  }

  /** Connects to a node, and catches up from what it has. */
  void moveTo(ServerProcess other) {
    assertInOrder();
    follower.applyLive(0);
    follower.drop();
    node = other;
    reconnects++;
    follower.connect(Integer.MAX_VALUE);
  }

  /** The promise for a change that has just been made: the event comes, or the socket is closed. */
  void assertHearsOrIsClosed(String type, String text) {
    within(PROMISED).until(() -> !socket().isOpen() || contents(type).contains(text));
    reconnectIfClosed();
  }

  /** Of the messages in the events of this type that its present socket has got. */
  List<String> contents(String type) {
    return socket().received(type).stream().map(each -> each.get("content").asText()).toList();
  }

  /** Waits until its copy equals a fresh fetch. It catches up only if its socket is closed. */
  void awaitCurrent(Person witness) {
    within(PATIENCE)
        .until(
            () -> {
              reconnectIfClosed();
              try {
                follower.assertEqualsAFreshFetch(witness);
                return "current";
              } catch (AssertionError behind) {
                return behind.getMessage();
              }
            },
            "current"::equals);
    assertInOrder();
  }

  @Override
  public void close() {
    follower.drop();
  }

  private void reconnectIfClosed() {
    if (socket().isOpen()) return;
    assertThat(socket().awaitClose()).isEqualTo(MISSED_EVENTS);
    moveTo(node);
  }

  /** Revs rise, and new messages follow one another for as long as the user stays. */
  private void assertInOrder() {
    var revs = new HashMap<String, Long>();
    var seqs = new HashMap<String, Long>();
    String self = socket().await("ready").get("user_id").asText();
    for (JsonNode frame : socket().frames()) {
      var payload = frame.get("payload");
      String type = frame.get("type").asText();
      if (!payload.has("rev") || type.equals("ack")) continue;
      String id = payload.get(type.startsWith("conversation.") ? "id" : "conversation_id").asText();
      long rev = payload.get("rev").asLong();
      assertThat(rev).as("%s", frame).isGreaterThan(revs.getOrDefault(id, 0L));
      revs.put(id, rev);
      if (type.equals("member.left") && payload.get("user_id").asText().equals(self)) {
        seqs.remove(id);
      } else if (type.equals("message.created")) {
        long seq = payload.get("seq").asLong();
        assertThat(seq).as("%s", frame).isEqualTo(seqs.getOrDefault(id, seq - 1) + 1);
        seqs.put(id, seq);
      }
    }
  }
}
