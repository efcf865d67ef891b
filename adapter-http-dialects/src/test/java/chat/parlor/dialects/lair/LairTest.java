package chat.parlor.dialects.lair;

import static chat.parlor.dialects.Dialect.LAIR;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.room.NewRoom;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.DialectTest;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.dialects.fixture.TestServer;
import chat.parlor.domain.conversation.ConversationId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The calls and assertions that the tests of Lair share. */
abstract class LairTest extends DialectTest {
  static final String V1 = "/api/v1";
  static final String UNUSED = "0190a000-0000-7000-8000-000000000000";

  LairTest() {
    super(LAIR);
  }

  /** A public room of Ada's that the others have joined. */
  final ConversationId roomWith(Person... others) {
    var room = ada.actor().rooms().create("general").id();
    for (var other : others) other.actor().rooms().join(room);
    return room;
  }

  /** A private room with only Ada in it. */
  final ConversationId privateRoom() {
    return ada.actor().rooms().create(NewRoom.named("secret").withPublic(false)).id();
  }

  static Map<String, String> target(ConversationId room) {
    return Map.of("type", "room", "room_id", room.toString());
  }

  static Map<String, String> target(Person recipient) {
    return Map.of("type", "direct_message", "recipient", recipient.id().toString());
  }

  static Answer send(Person sender, Object target, Object content) {
    return sender.api().post(V1 + "/messages", "target", target, "content", content);
  }

  static Answer login(TestServer server, String identifier, String password) {
    return server
        .stranger(LAIR)
        .post(V1 + "/auth/login", "identifier", identifier, "password", password);
  }

  static Answer register(TestServer server, Object username, Object email, Object password) {
    return server
        .stranger(LAIR)
        .post(V1 + "/auth/register", "username", username, "email", email, "password", password);
  }

  static Client holderOf(TestServer server, Answer answer) {
    return server.withToken(LAIR, answer.text("/token"));
  }

  static List<String> ids(Object... ids) {
    return Stream.of(ids).map(Object::toString).toList();
  }

  static Answer assertRefused(Answer answer, int status, String code) {
    return answer.is(status).has("/error/code", code);
  }

  static void assertInvalid(Answer answer, String... fields) {
    assertFaults(answer, "invalid_input", fields);
  }

  static void assertFaults(Answer answer, String code, String... fields) {
    assertThat(assertRefused(answer, 400, code).at("/error/details/fields").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(fields);
  }

  static void assertDone(Answer answer) {
    assertThat(answer.is(200).body()).isEqualTo("{\"success\":true}");
  }
}
