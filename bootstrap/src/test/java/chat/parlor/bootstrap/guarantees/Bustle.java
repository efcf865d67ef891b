package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.Reply;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** One thread's random doings in two rooms, of which the writers are staff. */
final class Bustle {
  private static final int STEPS = Site.LONG ? 3_000 : 250;
  private final List<String> rooms;
  private final List<Person> readers;
  private final Random random;

  Bustle(List<String> rooms, List<Person> readers, long seed) {
    this.rooms = rooms;
    this.readers = readers;
    random = new Random(seed);
  }

  /** Sends, replies, edits, deletes, pins and reacts. */
  void write(Person writer) {
    var own = new ArrayList<JsonNode>();
    try (var socket = writer.api().connect()) {
      for (int step = 0; step < STEPS; step++) {
        String text = "text " + step;
        int choice = own.isEmpty() ? 0 : random.nextInt(15);
        if (choice < 7) {
          own.add(socket.call(newMessage(choice, text, own)));
        } else {
          revise(writer, socket, choice, text, own);
        }
      }
    }
  }

  /**
   * Changes members, roles and settings. Nobody leaves the second room, so that no fresh start can
   * mend a wrong copy of it.
   */
  void reshuffle(Person owner) {
    for (int step = 0; step < STEPS / 3; step++) {
      var reader = any(readers);
      String first = "/rooms/" + rooms.get(0);
      String room = "/rooms/" + any(rooms);
      reader.join(rooms.get(0));
      var api = owner.api();
      switch (random.nextInt(8)) {
        case 0 -> reader.api().post(first + "/leave", Map.of()).expect(204);
        case 1 -> api.post(first + "/members/" + reader.id() + "/remove", Map.of()).expect(204);
        case 2, 3, 4 -> {
          var role = Map.of("role", any(List.of("admin", "member")));
          api.call("PATCH", room + "/members/" + reader.id(), role).expect(200);
        }
        case 5 -> api.call("PATCH", room, Map.of("name", "room " + step)).expect(200);
        default ->
            api.call("PATCH", room, Map.of("kind", any(List.of("room", "channel")))).expect(200);
      }
      LockSupport.parkNanos(random.nextInt(40_000_000));
    }
  }

  /** Does what the readers might on their other devices. */
  void arrange() {
    for (int step = 0; step < STEPS; step++) {
      var reader = any(readers);
      var recent = reader.api().get("/conversations/" + any(rooms) + "/messages?limit=8");
      if (recent.status() == 403 || recent.expect(200).isEmpty()) continue;
      var messages = recent.expect(200);
      var reply = arrange(reader, messages.get(random.nextInt(messages.size())));
      // The reader may have been put out since, or the message deleted.
      assertThat(reply.status()).as("%s", reply).isIn(200, 204, 403, 409);
    }
  }

  private Reply arrange(Person reader, JsonNode message) {
    var api = reader.api();
    String conversation = "/conversations/" + message.get("conversation_id").asText();
    int choice = random.nextInt(40);
    if (choice == 0) return api.post(conversation + "/clear", Map.of());
    if (choice < 3) return api.call("DELETE", conversation, Map.of());
    if (choice < 10) {
      var preference = Map.of(any(List.of("muted", "archived", "pinned")), random.nextBoolean());
      return api.call("PATCH", conversation + "/preferences", preference);
    }
    if (choice < 18) return api.call("DELETE", pathOf(message) + "?for=me", Map.of());
    return react(reader, message);
  }

  private Map<String, ?> newMessage(int choice, String text, List<JsonNode> own) {
    if (choice == 6) return Map.of("type", "send", "to", any(readers).id(), "content", text);
    if (choice < 4) return Map.of("type", "send", "conversation_id", any(rooms), "content", text);
    var parent = any(own);
    return Map.of(
        "type",
        "send",
        "conversation_id",
        parent.get("conversation_id").asText(),
        "reply_to_id",
        parent.get("id").asText(),
        "content",
        text);
  }

  /** Half the time it takes a recent message, which the readers may have reacted to or hidden. */
  private void revise(
      Person writer, ChatSocket socket, int choice, String text, List<JsonNode> own) {
    var message = any(random.nextBoolean() ? own : own.subList(own.size() * 9 / 10, own.size()));
    String id = message.get("id").asText();
    String pin = "/conversations/" + message.get("conversation_id").asText() + "/pins/" + id;
    switch (choice) {
      case 7, 8 -> socket.call(Map.of("type", "edit", "message_id", id, "content", text));
      case 9, 10 -> {
        socket.call(Map.of("type", "delete", "message_id", id));
        own.remove(message);
      }
      case 11, 12 -> assertThat(toggle(writer, pin).status()).isIn(200, 204);
      default -> assertThat(react(writer, message).status()).isIn(200, 204);
    }
  }

  private Reply react(Person person, JsonNode message) {
    String emoji = URLEncoder.encode(any(List.of("👍", "👩🏽‍💻")), StandardCharsets.UTF_8);
    return toggle(person, pathOf(message) + "/reactions/" + emoji);
  }

  private Reply toggle(Person person, String path) {
    return person.api().call(random.nextInt(3) == 0 ? "DELETE" : "PUT", path, Map.of());
  }

  private static String pathOf(JsonNode message) {
    return "/messages/" + message.get("id").asText();
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
