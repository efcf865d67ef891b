package chat.parlor.dialects.messenger;

import static chat.parlor.dialects.Dialect.MESSENGER;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Document;
import chat.parlor.dialects.fixture.Person;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Ids are easy to guess. The routes come from the document, so a new one is tried too. */
class MessengerGuessingTest extends MessengerTest {
  private static final Pattern ID =
      Pattern.compile("\\b(chat_id|message_id|target_chat_ids?|id)\\b");

  @Test
  void toAnOutsiderAPrivateChatAndItsMessagesAreJustLikeNone() {
    Person admin = server.newAdministrator(MESSENGER);
    for (long chat :
        List.of(
            group(bob),
            create("channel", bob),
            create("private", bob),
            id(ada.api().get(CHATS + "/saved")))) {
      long message = send(ada, chat, "secret");
      String before = ada.api().get(chat(chat)).body();
      for (var route : routes()) {
        for (Person outsider : List.of(cy, admin)) {
          assertThat(call(outsider, route, chat, message).is(404).body())
              .as(route)
              .isEqualTo(call(outsider, route, UNUSED, UNUSED).body());
        }
      }
      assertThat(ada.api().get(chat(chat)).body()).isEqualTo(before);
    }
  }

  @Test
  void aPublicGroupGivesAnOutsiderNothingUntilTheyJoin() {
    long chat = publicGroup(server.uniqueName());
    long message = send(ada, chat, "inside");

    assertThat(routes())
        .filteredOn(route -> !route.endsWith("/join") && !route.endsWith("/leave"))
        .allSatisfy(
            route -> assertThat(call(cy, route, chat, message).status()).as(route).isEqualTo(403));
  }

  @Test
  void anotherChatsMessageCannotBeReachedThroughOnesOwn() {
    long secret = send(ada, create("private", bob), "secret");
    long own = id(cy.api().get(CHATS + "/saved"));

    for (long message : List.of(secret, UNUSED)) {
      cy.api().post(MESSAGES, "chat_id", own, "text", "a", "reply_to_message_id", message).is(404);
      cy.api().post(chat(own) + "/pin", "message_id", message).is(404);
      cy.api().post(messages(message) + "/forward", "target_chat_id", own).is(404);
      mark(cy, own, message, "read").is(404);
      assertThat(ids(cy.api().get(messages(own) + "?before_id=" + message))).isEmpty();
    }
  }

  /** Those that take the id of a chat or a message, in the path, the query or the body. */
  private List<String> routes() {
    var routes =
        Document.of(server, MESSENGER).operations().entrySet().stream()
            .filter(
                route ->
                    ID.matcher(
                            route.getKey()
                                + route.getValue().path("parameters")
                                + route.getValue().path("requestBody"))
                        .find())
            .map(Map.Entry::getKey)
            .toList();
    assertThat(routes).hasSize(34);
    return routes;
  }

  private Answer call(Person caller, String route, long chat, long message) {
    String method = route.substring(0, route.indexOf(' '));
    String path =
        route
            .substring(method.length() + 1)
            .replace("{id}", method.equals("GET") ? "{chat_id}" : "{message_id}")
            .replace("{chat_id}", "" + chat)
            .replace("{message_id}", "" + message)
            .replace("{user_id}", "" + bob.number());
    String body =
        """
        {"chat_id": %1$d, "target_chat_id": %1$d, "target_chat_ids": [%1$d], "message_id": %2$d,
         "user_id": %3$d, "title": "a", "text": "a", "role": "admin", "muted": true, "emoji": "👍",
         "status": "message_read", "file_url": "a", "file_type": "text/plain", "file_size": 1}
        """
            .formatted(chat, message, caller.number());
    return caller
        .api()
        .call(
            method,
            path + "?query=secret&for_all=true&chat_id=" + chat,
            method.equals("GET") ? "" : body);
  }
}
