package chat.parlor.dialects.chatx;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.Dialect;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.DialectTest;
import chat.parlor.dialects.fixture.Person;
import java.util.stream.Stream;

/** The calls and assertions that the tests of ChatX share. */
abstract class ChatxTest extends DialectTest {
  static final long UNUSED = 9_007_199_254_740_991L;

  ChatxTest() {
    super(Dialect.CHATX);
  }

  /** A group of Ada's with the others in it. */
  final long groupWith(Person... others) {
    var ids = Stream.of(others).map(Person::number).toList();
    return ada.api()
        .post("/chat/chats/groups", "name", "team", "participant_ids", ids)
        .is(201)
        .number("/chat_id");
  }

  static long direct(Person one, Person other) {
    return one.api()
        .post("/chat/chats/dms", "other_user_id", other.number())
        .is(201)
        .number("/chat_id");
  }

  static Answer send(Person sender, long chat, String content) {
    return sender.api().post("/chat/messages", "chat_id", chat, "content", content);
  }

  static long say(Person sender, long chat, String content) {
    return send(sender, chat, content).is(201).number("/message_id");
  }

  static void assertInvalid(Answer answer, String... fields) {
    assertThat(answer.is(400).has("/error", "validation error").at("/fields").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(fields);
  }

  static void assertForbidden(Answer answer, String code) {
    answer.is(403).has("/error", "forbidden: insufficient permissions").has("/code", code);
  }

  static void assertNotFound(Answer answer) {
    answer.is(404).has("/error", "resource not found");
  }

  static void assertDone(Answer answer) {
    assertThat(answer.is(200).body()).isEmpty();
  }
}
