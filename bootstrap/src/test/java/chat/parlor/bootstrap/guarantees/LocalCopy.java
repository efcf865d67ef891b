package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Person;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a {@link Follower} keeps of one conversation. What it drops, it keeps no trace of. */
final class LocalCopy {
  private static final List<String> SETTINGS =
      List.of("kind", "name", "description", "public", "max_members", "updated_at");
  private static final List<String> OWN_VIEW =
      List.of("muted", "archived", "pinned", "cleared_seq", "removed");

  private final Map<Long, ObjectNode> messages = new TreeMap<>();
  private final Map<String, JsonNode> members = new HashMap<>();
  private final ObjectNode conversation = JsonNodeFactory.instance.objectNode();
  private final Person person;
  private final String id;
  private boolean lacksMembers;
  private long rev;

  LocalCopy(Person person, String id) {
    this.person = person;
    this.id = id;
  }

  long rev() {
    return rev;
  }

  void applyPage(JsonNode page) {
    conversation.setAll(stateIn(page.get("conversation")));
    page.get("messages").forEach(this::keepMessage);
    page.get("members").forEach(this::keepMember);
    page.get("hidden").forEach(this::dropMessage);
    rev = page.get("rev").asLong();
    tidy();
  }

  /** For a copy that has caught up, and an event above its rev. */
  void applyEvent(String type, JsonNode payload) {
    if (type.startsWith("message.")) {
      keepMessage(payload);
      if (type.equals("message.created")) conversation.put("removed", false);
    } else if (type.startsWith("member.")) {
      keepMember(payload);
      if (isOwn(payload)) conversation.set("role", payload.get("role"));
    } else if (payload.has("hidden")) {
      payload.get("hidden").forEach(this::dropMessage);
    } else if (payload.has("my_reactions")) {
      messages.values().stream()
          .filter(message -> message.get("id").equals(payload.get("message_id")))
          .forEach(message -> message.set("my_reactions", payload.get("my_reactions")));
    } else {
      conversation.setAll(stateIn(payload));
    }
    rev = payload.get("rev").asLong();
    tidy();
  }

  /** Compares with a fresh fetch. The witness may list the members of every room. */
  void assertIsCurrent(Person witness) {
    var fresh = person.fetch("/conversations/" + id);
    assertThat(conversation).isEqualTo(stateIn(fresh));
    assertThat(messages.values())
        .containsExactlyElementsOf(
            person.ownHistory(id, 0).stream().map(LocalCopy::withoutReceipts).toList());
    if (fresh.get("kind").asText().equals("direct")) return;
    var present = new ArrayList<JsonNode>();
    witness.fetch("/rooms/" + id + "/members").forEach(present::add);
    present.removeIf(this::isOutOfSight);
    assertThat(members.values())
        .filteredOn(member -> member.get("left_at").isNull())
        .map(LocalCopy::standingOf)
        .containsExactlyInAnyOrderElementsOf(present.stream().map(LocalCopy::standingOf).toList());
  }

  private void keepMessage(JsonNode message) {
    var next = withoutReceipts(message);
    var old = messages.put(message.get("seq").asLong(), next);
    if (next.has("my_reactions")) return;
    boolean keepsOwn = old != null && next.get("deleted_at").isNull();
    next.set("my_reactions", keepsOwn ? old.get("my_reactions") : next.arrayNode());
  }

  private void dropMessage(JsonNode messageId) {
    messages.values().removeIf(message -> message.get("id").equals(messageId));
  }

  /** A fresh list of members can be ahead of the events. */
  private void keepMember(JsonNode member) {
    members.merge(
        member.get("user_id").asText(),
        member,
        (old, next) -> old.get("rev").asLong() > next.get("rev").asLong() ? old : next);
  }

  private void tidy() {
    messages.keySet().removeIf(seq -> seq <= conversation.get("cleared_seq").asLong());
    members.values().removeIf(this::isOutOfSight);
    if (isPlainInAChannel()) {
      lacksMembers = true;
    } else if (lacksMembers) {
      listMembers();
    }
  }

  /** If that is refused, sight has been lost again, as a later event or page will say. */
  private void listMembers() {
    var reply = person.api().get("/rooms/" + id + "/members");
    if (reply.status() == 403) return;
    members.clear();
    reply.expect(200).forEach(this::keepMember);
    lacksMembers = false;
  }

  private boolean isPlainInAChannel() {
    return conversation.get("kind").asText().equals("channel") && isPlain(conversation);
  }

  private boolean isOutOfSight(JsonNode member) {
    return isPlainInAChannel() && isPlain(member) && !isOwn(member);
  }

  private boolean isOwn(JsonNode member) {
    return member.get("user_id").asText().equals(person.id());
  }

  private static boolean isPlain(JsonNode member) {
    return member.get("role").asText().equals("member");
  }

  private static ObjectNode stateIn(JsonNode source) {
    var fields = new ArrayList<>(List.of("role"));
    fields.addAll(SETTINGS);
    fields.addAll(OWN_VIEW);
    return source.<ObjectNode>deepCopy().retain(fields);
  }

  private static JsonNode standingOf(JsonNode member) {
    return member.<ObjectNode>deepCopy().retain("user_id", "role", "joined_at", "rev");
  }

  /** Receipts take no rev, so catching up does not bring them. */
  private static ObjectNode withoutReceipts(JsonNode message) {
    return message.<ObjectNode>deepCopy().without(List.of("delivered_at", "read_at"));
  }
}
