package chat.parlor.dialects.messenger;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.Answer;
import org.junit.jupiter.api.Test;

class MessengerSearchTest extends MessengerTest {
  @Test
  void discoveryShowsAnOutsiderNothingFromWithin() {
    String handle = server.uniqueName();
    long open = publicGroup(handle);
    ada.api().patch(chat(group()) + "/title", "title", handle);
    ada.api().post(chat(open) + "/pin", "message_id", send(ada, open, "inside"));
    String discover = CHATS + "/discover?query=" + handle;

    Answer outside =
        bob.api()
            .get(discover)
            .has("/0/is_member", false)
            .has("/0/my_role", null)
            .has("/0/members_count", 1);

    assertThat(ids(outside.has("/0/last_message_text", null).has("/0/pinned_message_id", null)))
        .containsExactly(open);
    ada.api()
        .get(discover)
        .has("/0/is_member", true)
        .has("/0/my_role", "owner")
        .has("/0/last_message_text", "inside");
    publicGroup(server.uniqueName());
    assertThat(ids(bob.api().get(CHATS + "/discover?query=&limit=1"))).hasSize(1);
  }

  @Test
  void messagesAreFoundInOneChatOrInAllOfTheCallers() {
    long chat = group(bob);
    long here = send(ada, chat, "Café at noon");
    long there = send(ada, group(), "cafe again");
    String search = MESSAGES + "/search?query=cafe";

    assertThat(ids(ada.api().get(search + "&chat_id="))).containsExactly(there, here);
    assertThat(ids(ada.api().get(search + "&limit=1"))).containsExactly(there);
    assertThat(ids(ada.api().get(search + "&chat_id=" + chat))).containsExactly(here);
    assertThat(ids(bob.api().get(search))).containsExactly(here);
    assertInvalid(ada.api().get(MESSAGES + "/search?query="), "query");
  }

  @Test
  void oneSearchFindsUsersChatsAndMessagesEachUpToItsLimit() {
    long direct = create("private", bob);
    long group = group();
    ada.api().patch(chat(group) + "/title", "title", "For " + bob.name());
    send(ada, direct, bob.name());
    long newest = send(ada, group, bob.name());
    String search = "/api/v1/search?query=" + bob.name();

    Answer found = ada.api().get(search).has("/users/0/id", bob.number());
    assertThat(found.each("/chats", "/id")).containsExactly("" + group, "" + direct);
    assertThat(found.at("/messages")).hasSize(2);
    Answer few = ada.api().get(search + "&users_limit=1&chats_limit=1&messages_limit=1");
    assertThat(few.at("/chats")).hasSize(1);
    assertThat(few.each("/messages", "/id")).containsExactly("" + newest);
    assertThat(cy.api().get(search).at("/chats")).isEmpty();
    assertThat(cy.api().get(search).at("/messages")).isEmpty();
    assertInvalid(ada.api().get(search + "&chats_limit=0"), "chats_limit");
    assertInvalid(ada.api().get("/api/v1/search"), "query");
  }
}
