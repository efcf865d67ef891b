package chat.parlor.wire.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static final Instant NOON = Instant.parse("2026-01-02T12:00:00Z");

  private final Message message =
      Message.builder()
          .id(new MessageId(new UUID(0, 1)))
          .conversationId(new ConversationId(new UUID(0, 2)))
          .senderId(new UserId(new UUID(0, 3)))
          .isInRoom(true)
          .seq(4)
          .rev(5)
          .content("hi 😀")
          .createdAt(NOON)
          .build();

  @Test
  void aRoomMessageHasEveryField() {
    assertThat(text(MessageJson.shared(message)))
        .isEqualTo(
            """
        {"id":"00000000-0000-0000-0000-000000000001",\
        "conversation_id":"00000000-0000-0000-0000-000000000002",\
        "room_id":"00000000-0000-0000-0000-000000000002","seq":4,"rev":5,\
        "sender_id":"00000000-0000-0000-0000-000000000003","receiver_id":null,"client_id":null,\
        "content":"hi 😀","content_type":"text","attachments":[],\
        "reply_to_id":null,"forwarded_from":null,\
        "mentions":[],"reactions":[],"pinned_at":null,"pinned_by":null,\
        "created_at":"2026-01-02T12:00:00.000000Z","edited_at":null,\
        "deleted_at":null,"delivered_at":null,"read_at":null}\
        """);
  }

  @Test
  void aDirectMessageHasAReceiverAndNoRoom() {
    var direct = message.toBuilder().isInRoom(false).receiverId(new UserId(new UUID(0, 6))).build();

    assertThat(text(MessageJson.of(direct)))
        .contains("\"room_id\":null", "\"receiver_id\":\"00000000-0000-0000-0000-000000000006\"");
  }

  @Test
  void aProfileHidesTheHostsId() {
    var user =
        User.builder()
            .id(message.senderId())
            .username("ada")
            .displayName("Ada")
            .externalId("crm:17")
            .createdAt(NOON)
            .updatedAt(NOON)
            .build();

    assertThat(text(UserJson.of(user)))
        .contains("\"display_name\":\"Ada\"")
        .doesNotContain("crm:17");
  }

  @Test
  void aRoomsFlagsKeepTheirNames() {
    var id = new UUID(0, 1);
    var room =
        new RoomJson(
            id, "room", "a", null, null, null, null, "user", id, NOON, NOON, 1, true, false);

    assertThat(text(room)).endsWith("\"member_count\":1,\"public\":true,\"is_member\":false}");
  }

  @Test
  void anErrorHasFieldsOnlyWhenSomeAreAtFault() {
    assertThat(text(ErrorJson.of(Refusal.invalid("clientId", "is bad"))))
        .isEqualTo(
            "{\"error\":\"clientId is bad.\",\"code\":\"invalid_input\",\"fields\":{\"clientId\":\"is bad\"}}");
    assertThat(text(ErrorJson.of(Refusal.of(Refusal.Kind.FORBIDDEN, "no", "No."))))
        .isEqualTo("{\"error\":\"No.\",\"code\":\"no\"}");
  }

  @Test
  void anyTextComesBackUnchanged() {
    for (String odd :
        List.of("\ud83d", "\ud83dx", "\ude00\ud83d", "\0\"\\\n", "x" + "😀".repeat(5_000))) {
      assertThat(RequestObject.parse(Json.write(Map.of("a", odd))).string("a")).isEqualTo(odd);
    }
  }

  @Test
  void aRedactedExceptionKeepsClassesAndPlacesButNoText() {
    var cause = new IOException("secret");
    var fault = new IllegalStateException("secret", cause);
    cause.initCause(fault);
    var trace = new StringWriter();

    Redacted.of(fault).printStackTrace(new PrintWriter(trace));

    assertThat(trace.toString())
        .contains("IllegalStateException", "IOException", "JsonTest.java")
        .doesNotContain("secret");
  }

  private static String text(Object value) {
    return new String(Json.write(value), UTF_8);
  }
}
