package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.Person;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A client that keeps a copy of its conversations, exactly as docs/websocket.md says to. */
final class Follower {
  static final int PAGE = 20;

  private final Person person;
  private final Map<String, LocalCopy> copies = new HashMap<>();
  private final Set<String> kindsApplied = new HashSet<>();
  private ChatSocket socket;
  private int applied;

  Follower(Person person) {
    this.person = person;
  }

  /** Connects and catches up, unless it runs out of {@code pages} first, as if the network died. */
  boolean connect(int pages) {
    return connect(pages, () -> {});
  }

  /** The same, with something that happens between the sync and the first page. */
  boolean connect(int pages, Runnable meanwhile) {
    socket = person.api().connect();
    applied = 0;
    var revs = person.fetch("/sync").get("revs");
    meanwhile.run();
    copies.keySet().removeIf(id -> !revs.has(id));
    for (var rev : revs.properties()) {
      boolean more = copy(rev.getKey()).rev() < rev.getValue().asLong();
      while (more) {
        if (pages-- == 0) return false;
        more = fetchPage(rev.getKey());
      }
    }
    return true;
  }

  /** Applies the events so far, but for the last few. Only for a client that has caught up. */
  void applyLive(int lost) {
    var frames = socket.frames();
    for (; applied < frames.size() - lost; applied++) {
      var frame = frames.get(applied);
      boolean isChange = frame.get("payload").has("rev") && !frame.has("ref");
      if (isChange) apply(frame.get("type").asText(), frame.get("payload"));
    }
  }

  /** The one that it connected last. */
  ChatSocket socket() {
    return socket;
  }

  void drop() {
    socket.close();
  }

  /** The types of event that have changed its copy. A view's is followed by what it was about. */
  Set<String> kindsApplied() {
    return kindsApplied;
  }

  /** Waits for the last message of all, and compares without catching up again. */
  void assertEqualsAFreshFetchAfter(String lastText, Person witness) {
    socket.await("message.created", message -> message.get("content").asText().equals(lastText));
    assertEqualsAFreshFetch(witness);
  }

  /** Applies the events so far, and compares without catching up again. */
  void assertEqualsAFreshFetch(Person witness) {
    applyLive(0);
    var revs = person.fetch("/sync").get("revs");
    assertThat(copies).containsOnlyKeys(revs::fieldNames);
    copies.forEach(
        (id, copy) -> {
          copy.assertIsCurrent(witness);
          // Its rev may lag, but only by changes that are not its to see.
          var rest = person.fetch("/conversations/" + id + "/changes?since=" + copy.rev());
          assertThat(Stream.of("messages", "members", "hidden").map(rest::get))
              .allSatisfy(changes -> assertThat(changes).isEmpty());
        });
  }

  private void apply(String type, JsonNode payload) {
    String id = payload.get(type.startsWith("conversation.") ? "id" : "conversation_id").asText();
    var copy = copies.get(id);
    if (copy != null && payload.get("rev").asLong() <= copy.rev()) return;
    boolean own = payload.path("user_id").asText().equals(person.id());
    if (type.equals("conversation.deleted") || (own && type.equals("member.left"))) {
      copies.remove(id);
    } else if (own && type.equals("member.joined")) {
      boolean more = true;
      while (more) more = fetchPage(id);
    } else if (copy != null) {
      copy.applyEvent(type, payload);
      kindsApplied.add(type);
      Stream.of("muted", "hidden", "my_reactions")
          .filter(payload::has)
          .forEach(field -> kindsApplied.add(type + " " + field));
    }
  }

  /** Whether there is more. Someone who was removed meanwhile drops the conversation. */
  private boolean fetchPage(String id) {
    var copy = copy(id);
    var reply =
        person
            .api()
            .get("/conversations/" + id + "/changes?limit=" + PAGE + "&since=" + copy.rev());
    if (reply.status() == 403 || reply.status() == 404) {
      copies.remove(id);
      return false;
    }
    var page = reply.expect(200);
    copy.applyPage(page);
    return page.get("more").asBoolean();
  }

  private LocalCopy copy(String id) {
    return copies.computeIfAbsent(id, unknown -> new LocalCopy(person, id));
  }
}
