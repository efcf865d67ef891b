package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.Person;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A client that keeps a copy of its conversations, exactly as docs/websocket.md says to. */
final class Follower {
  private final Person person;
  private final Map<String, Copy> copies = new HashMap<>();
  private ChatSocket socket;
  private int applied;

  Follower(Person person) {
    this.person = person;
  }

  /** Connects and catches up, unless it runs out of {@code pages} first, as if the network died. */
  boolean connect(int pages) {
    socket = person.api().connect();
    applied = 0;
    var revs = person.fetch("/sync").get("revs");
    copies.keySet().removeIf(id -> !revs.has(id));
    for (var rev : revs.properties()) {
      while (copy(rev.getKey()).rev < rev.getValue().asLong()) {
        if (pages-- == 0) return false;
        if (!fetchPage(rev.getKey())) break;
      }
    }
    return true;
  }

  /** Applies the events that have come so far. Only for a client that has caught up. */
  void applyLive() {
    var frames = socket.frames();
    for (; applied < frames.size(); applied++) {
      String type = frames.get(applied).get("type").asText();
      if (type.startsWith("message.") || type.startsWith("member.")) {
        apply(type, frames.get(applied).get("payload"));
      }
    }
  }

  void drop() {
    socket.close();
  }

  /** Waits for the last message of all, and compares without catching up again. */
  void assertEqualsAFreshFetchAfter(String lastText) {
    socket.await("message.created", message -> message.get("content").asText().equals(lastText));
    applyLive();
    var revs = person.fetch("/sync").get("revs");
    assertThat(copies).containsOnlyKeys(revs::fieldNames);
    copies.forEach(
        (id, copy) -> {
          assertThat(copy.rev).isEqualTo(revs.get(id).asLong());
          assertThat(List.copyOf(copy.messages.values()))
              .isEqualTo(person.history(id).stream().map(Follower::comparable).toList());
          if (person.fetch("/conversations/" + id).get("kind").asText().equals("room")) {
            assertThat(copy.members.values())
                .filteredOn(member -> member.get("left_at").isNull())
                .extracting(member -> member.get("user_id"))
                .containsExactlyInAnyOrderElementsOf(
                    person.fetch("/rooms/" + id + "/members").findValues("user_id"));
          }
        });
  }

  private void apply(String type, JsonNode payload) {
    String id = payload.get("conversation_id").asText();
    boolean own = payload.path("user_id").asText().equals(person.id());
    if (own && type.equals("member.left")) {
      copies.remove(id);
    } else if (own && type.equals("member.joined")) {
      boolean more = true;
      while (more) more = fetchPage(id);
    } else if (copies.containsKey(id)) {
      var copy = copies.get(id);
      copy.keep(payload);
      copy.rev = Math.max(copy.rev, payload.get("rev").asLong());
    }
  }

  /** Whether there is more. Someone who was removed meanwhile drops the conversation. */
  private boolean fetchPage(String id) {
    var copy = copy(id);
    var reply = person.api().get("/conversations/" + id + "/changes?limit=20&since=" + copy.rev);
    if (reply.status() == 403) {
      copies.remove(id);
      return false;
    }
    var page = reply.expect(200);
    page.get("messages").forEach(copy::keep);
    page.get("members").forEach(copy::keep);
    copy.rev = page.get("rev").asLong();
    return page.get("more").asBoolean();
  }

  private Copy copy(String id) {
    return copies.computeIfAbsent(id, unknown -> new Copy());
  }

  /** Catching up does not bring receipts, and a message's event has no {@code my_reactions}. */
  private static JsonNode comparable(JsonNode message) {
    return message
        .<ObjectNode>deepCopy()
        .without(List.of("delivered_at", "read_at", "my_reactions"));
  }

  private static final class Copy {
    final Map<Long, JsonNode> messages = new TreeMap<>();
    final Map<String, JsonNode> members = new HashMap<>();
    long rev;

    void keep(JsonNode thing) {
      if (thing.has("seq")) {
        messages.merge(thing.get("seq").asLong(), comparable(thing), Copy::newer);
      } else {
        members.merge(thing.get("user_id").asText(), thing, Copy::newer);
      }
    }

    private static JsonNode newer(JsonNode one, JsonNode other) {
      return one.get("rev").asLong() >= other.get("rev").asLong() ? one : other;
    }
  }
}
