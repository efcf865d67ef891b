package chat.parlor.dialects.messenger;

import static chat.parlor.dialects.Dialect.MESSENGER;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.DialectTest;
import chat.parlor.dialects.fixture.Person;
import java.util.List;
import java.util.stream.Stream;

/** The calls and assertions that the tests of Messenger share. */
abstract class MessengerTest extends DialectTest {
  static final String AUTH = "/api/v1/auth";
  static final String USERS = "/api/v1/users/";
  static final String CHATS = "/api/v1/chats";
  static final String MESSAGES = "/api/v1/messages";
  static final long UNUSED = 9_007_199_254_740_991L;

  MessengerTest() {
    super(MESSENGER);
  }

  /** A private group of Ada's. */
  final long group(Person... members) {
    return create("group", members);
  }

  final long create(String type, Person... members) {
    var numbers = Stream.of(members).map(Person::number).toList();
    return id(ada.api().post(CHATS, "type", type, "title", "Plans", "member_ids", numbers).is(200));
  }

  final long publicGroup(String handle) {
    return id(
        ada.api()
            .post(CHATS, "type", "group", "title", "Open", "is_public", true, "handle", handle)
            .is(200));
  }

  static long send(Person sender, long chat, String text) {
    return id(sender.api().post(MESSAGES, "chat_id", chat, "type", "text", "text", text).is(201));
  }

  static long reply(Person sender, long chat, long parent) {
    return id(
        sender
            .api()
            .post(MESSAGES, "chat_id", chat, "text", "re", "reply_to_message_id", parent)
            .is(201));
  }

  static Answer mark(Person reader, long chat, long message, String status) {
    return reader
        .api()
        .post(
            MESSAGES + "/status",
            "chat_id",
            chat,
            "message_id",
            message,
            "status",
            "message_" + status);
  }

  static String chat(long chat) {
    return CHATS + "/" + chat;
  }

  /** The path of a message, or of a chat's history. */
  static String messages(long id) {
    return MESSAGES + "/" + id;
  }

  static long id(Answer answer) {
    return answer.number("/id");
  }

  static List<Long> ids(Answer list) {
    return list.is(200).each("", "/id").stream().map(Long::valueOf).toList();
  }

  static void assertInvalid(Answer answer, String... fields) {
    assertThat(answer.is(422).text("/detail").split("; "))
        .extracting(fault -> fault.substring(0, fault.indexOf(' ')))
        .containsExactlyInAnyOrder(fields);
  }
}
