package chat.parlor.dialects.chatx;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Person;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChatxMessageTest extends ChatxTest {
  @Test
  void aMessageIsReadBackAsItWasSent() {
    long chat = groupWith(bob);
    ada.api().put("/auth/users/me/image", "image_path", "ada.jpg");

    Answer sent = send(ada, chat, " <b>Hello</b> 😀\n").is(201);

    history(bob, chat, "")
        .has("/total", 1)
        .has("/page", 0)
        .has("/limit", 50)
        .has("/messages/0/message_id", sent.number("/message_id"))
        .has("/messages/0/chat_id", chat)
        .has("/messages/0/sender_id", ada.number())
        .has("/messages/0/sender_username", ada.name())
        .has("/messages/0/sender_image_path", "ada.jpg")
        .has("/messages/0/content", " <b>Hello</b> 😀\n")
        .has("/messages/0/sent_at", sent.text("/sent_at"))
        .has("/messages/0/edited_at", null)
        .has("/messages/0/is_deleted", false);
  }

  @Test
  void pagesGoFromTheNewestAndLeaveOutWhatTheReaderHid() {
    long chat = direct(ada, bob);
    var ids = List.of("a", "b", "c", "d", "e").stream().map(text -> say(ada, chat, text)).toList();
    bob.actor().messages().hide(bob.actor().numbers().message(ids.get(3)));

    assertThat(ids).isSorted();
    assertThat(contents(ada, chat, "?limit=2")).containsExactly("e", "d");
    assertThat(contents(ada, chat, "?limit=2&page=2")).containsExactly("a");
    assertThat(contents(bob, chat, "?limit=2&page=1")).containsExactly("b", "a");
    assertThat(contents(bob, chat, "?limit=100&page=2147483647")).isEmpty();
    history(ada, chat, "?page=9").has("/total", 5);
    history(bob, chat, "").has("/total", 4);
    assertInvalid(history(ada, chat, "?limit=0"), "limit");
  }

  @Test
  void aSendNeedsAChatOfOnesOwnAndOneToFiveThousandCharacters() {
    long chat = groupWith(bob);

    assertInvalid(send(ada, 0, ""), "chat_id", "content");
    for (String content : List.of("x".repeat(5_001), " ", "a\0")) {
      assertInvalid(send(ada, chat, content), "content");
    }
    assertNotFound(send(cy, chat, "let me in"));
    assertNotFound(send(ada, UNUSED, "anyone?"));

    history(ada, chat, "").has("/total", 0);
    say(ada, chat, "😀".repeat(5_000));
  }

  @Test
  void onlyItsSenderEditsAMessage() {
    long chat = groupWith(bob);
    String message = "/chat/messages/" + say(bob, chat, "frist");

    assertForbidden(ada.api().put(message, "content", "mine"), "not_allowed");
    assertInvalid(bob.api().put(message, "content", ""), "content");
    assertInvalid(bob.api().put(message, "content", "x".repeat(5_001)), "content");
    assertDone(bob.api().put(message, "content", "first"));

    Answer read = history(ada, chat, "").has("/messages/0/content", "first");
    assertThat(read.text("/messages/0/edited_at")).endsWith("Z");
  }

  @Test
  void onlyItsSenderDeletesAMessageAndItKeepsItsPlace() {
    long chat = groupWith(bob);
    String message = "/chat/messages/" + say(bob, chat, "oops");

    assertForbidden(ada.api().delete(message), "not_allowed");
    assertThat(contents(ada, chat, "")).containsExactly("oops");
    assertDone(bob.api().delete(message));
    assertDone(bob.api().delete(message));

    history(ada, chat, "")
        .has("/total", 1)
        .has("/messages/0/is_deleted", true)
        .has("/messages/0/content", "");
    ada.api().get("/chat/chats/groups").has("/chats/0/last_message_text", "");
    bob.api().put(message, "content", "back").is(409).has("/code", "message_deleted");
  }

  @Test
  void toAnOutsiderAMessageIsLikeOneThatDoesNotExist() {
    String message = "/chat/messages/" + say(bob, groupWith(bob), "secret");
    Answer missing = cy.api().delete("/chat/messages/" + UNUSED);

    assertNotFound(missing);
    assertThat(cy.api().delete(message).body()).isEqualTo(missing.body());
    assertThat(cy.api().put(message, "content", "mine").body()).isEqualTo(missing.body());
    assertInvalid(cy.api().delete("/chat/messages/99999999999999999999"), "message_id");
  }

  @Test
  void aDeletedUsersMessagesStayAsEmptyOnes() {
    long chat = groupWith(bob);
    say(bob, chat, "bye");
    server.parlor().administration().deleteUser(bob.id());

    history(ada, chat, "")
        .has("/messages/0/sender_id", bob.number())
        .has("/messages/0/sender_username", "deleted:" + bob.number())
        .has("/messages/0/is_deleted", true);
  }

  private static Answer history(Person reader, long chat, String query) {
    return reader.api().get("/chat/chats/" + chat + "/messages" + query);
  }

  private static List<String> contents(Person reader, long chat, String query) {
    return history(reader, chat, query).each("/messages", "/content");
  }
}
