package chat.parlor.dialects.messenger;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MessengerChatTest extends MessengerTest {
  @Test
  void aPrivateChatIsMadeOnceAndNamedForTheOtherSide() {
    long chat = create("private", bob);
    send(ada, chat, "hello");
    send(ada, chat, "@" + bob.name());

    Answer seen =
        bob.api().post(CHATS, "type", "private", "member_ids", List.of(bob.number(), ada.number()));

    seen.has("/id", chat)
        .has("/public_id", ada.actor().numbers().conversation(chat))
        .has("/type", "private");
    seen.has("/title", null)
        .has("/display_title", ada.name())
        .has("/counterpart_user_id", ada.number());
    seen.has("/counterpart_username", ada.name())
        .has("/members_count", 2)
        .has("/subscribers_count", null);
    seen.has("/unread_count", 2).has("/unread_mentions_count", 1).has("/my_role", "member");
    seen.has("/last_message_text", "@" + bob.name())
        .has("/last_message_type", "text")
        .has("/is_saved", false);
    assertThat(bob.api().get(chat(chat)).each("/members", "/user_id"))
        .containsExactly("" + ada.number(), "" + bob.number());
  }

  @Test
  void aGroupIsPrivateUnlessItHasAHandleAndSaysOtherwise() {
    String handle = server.uniqueName();
    Answer made =
        ada.api()
            .post(
                CHATS,
                "type",
                "channel",
                "title",
                "News",
                "handle",
                handle,
                "description",
                "Daily",
                "is_public",
                true,
                "member_ids",
                List.of(bob.number()));

    made.has("/type", "channel")
        .has("/title", "News")
        .has("/display_title", "News")
        .has("/handle", handle);
    made.has("/description", "Daily")
        .has("/is_public", true)
        .has("/subscribers_count", 2)
        .has("/my_role", "owner");
    made.has("/counterpart_user_id", null).has("/last_message_text", null);
    ada.api()
        .get(chat(group()))
        .has("/type", "group")
        .has("/is_public", false)
        .has("/members/0/role", "owner");
    ada.api().post(CHATS, "type", "group", "title", "Twin", "handle", handle).is(409);
  }

  @Test
  void eachRuleOfANewChatIsChecked() {
    Client api = ada.api();
    for (var members :
        List.of(List.of(), List.of(ada.number()), List.of(bob.number(), cy.number()))) {
      assertInvalid(api.post(CHATS, "type", "private", "member_ids", members), "member_ids");
    }
    assertInvalid(
        api.post(CHATS, "type", "private", "is_public", true, "member_ids", List.of(bob.number())),
        "is_public");
    assertInvalid(api.post(CHATS, "type", "group", "is_public", true), "title", "handle");
    assertInvalid(
        api.post(CHATS, "type", "channel", "title", " ", "handle", "a b"), "title", "handle");
    assertInvalid(api.post(CHATS, "type", "saved"), "type");
    api.post(CHATS, "type", "private", "member_ids", List.of(UNUSED)).is(404);
    api.post(CHATS, "type", "group", "title", "Plans", "member_ids", List.of(bob.number(), UNUSED))
        .is(404);
    assertThat(ids(api.get(CHATS))).isEmpty();
  }

  @Test
  void theListGoesByPinThenActivityAndPagesFromAChat() {
    long first = group();
    long second = group();
    long third = group();
    long fourth = group();
    send(ada, second, "hello");
    ada.api().post(chat(first) + "/pin-chat").has("/pinned", true);

    assertThat(ids(ada.api().get(CHATS + "?limit=2"))).containsExactly(first, second);
    assertThat(ids(ada.api().get(CHATS + "?limit=1&before_id=" + second))).containsExactly(fourth);
    assertThat(ids(ada.api().get(CHATS + "?limit=1&before_id=" + fourth))).containsExactly(third);
    assertThat(ids(ada.api().get(CHATS + "?before_id=" + third))).isEmpty();
    ada.api().post(chat(first) + "/unpin-chat").has("/pinned", false);
    ada.api().post(chat(third) + "/archive").has("/archived", true);
    assertThat(ids(ada.api().get(CHATS + "?archived=true"))).containsExactly(third);
    assertThat(ids(ada.api().get(CHATS + "?before_id=" + third))).containsExactly(second, first);
    ada.api().post(chat(third) + "/unarchive").has("/archived", false);
    assertThat(ids(ada.api().get(CHATS + "?query=&before_id=")))
        .containsExactly(second, fourth, third, first);
    for (String wrong :
        List.of("limit=0", "limit=201", "before_id=-1", "before_id=x", "archived=maybe")) {
      assertInvalid(ada.api().get(CHATS + "?" + wrong), wrong.substring(0, wrong.indexOf('=')));
    }
  }

  @Test
  void aQueryFindsByTitleByTheOtherSideAndByType() {
    long direct = create("private", bob);
    long group = group();
    long channel = create("channel");
    ada.api()
        .patch(chat(group) + "/title", "title", "Channel tunnel")
        .has("/title", "Channel tunnel");

    assertThat(ids(ada.api().get(CHATS + "?query=plan"))).containsExactly(channel);
    assertThat(ids(ada.api().get(CHATS + "?query=" + bob.name()))).containsExactly(direct);
    assertThat(ids(ada.api().get(CHATS + "?query=private"))).containsExactly(direct);
    assertThat(ids(ada.api().get(CHATS + "?query=Channel"))).containsExactly(channel, group);
  }

  @Test
  void onlyStaffChangeAGroupAndNobodyAPrivateChat() {
    String group = chat(group(bob));
    ada.api()
        .patch(
            group + "/profile",
            "title",
            "New",
            "description",
            "Why",
            "avatar_url",
            "https://a.example/g.png")
        .has("/avatar_url", "https://a.example/g.png");
    ada.api()
        .patch(group + "/profile", "avatar_url", null)
        .has("/avatar_url", null)
        .has("/title", "New")
        .has("/description", "Why");

    for (String route : List.of("/title", "/profile")) {
      bob.api().patch(group + route, "title", "Mine").is(403);
      assertInvalid(ada.api().patch(group + route, "title", " "), "title");
      assertInvalid(
          ada.api().patch(chat(create("private", bob)) + route, "title", "Ours"), "chat_id");
    }
  }

  @Test
  void deletingForOneselfLeavesTheOthersAsTheyWere() {
    for (long chat : List.of(create("private", bob), group(bob))) {
      send(bob, chat, "hello");
      ada.api().delete(chat(chat)).is(204);

      assertThat(ids(ada.api().get(CHATS))).doesNotContain(chat);
      assertThat(ids(bob.api().get(CHATS))).contains(chat);
      send(bob, chat, "again");
      assertThat(ids(ada.api().get(CHATS))).contains(chat);
    }
  }

  @Test
  void onlyTheOwnerOfAGroupDeletesForAll() {
    long group = group(bob);
    ada.api().delete(chat(create("private", bob)) + "?for_all=true").is(403);
    bob.api().delete(chat(group) + "?for_all=true").is(403);

    ada.api().delete(chat(group) + "?for_all=true").is(204);

    bob.api().get(chat(group)).is(404);
  }

  @Test
  void deletingTheSavedChatClearsIt() {
    long saved =
        id(
            ada.api()
                .get(CHATS + "/saved")
                .has("/is_saved", true)
                .has("/type", "private")
                .has("/display_title", "Saved Messages"));
    for (String query : List.of("", "?for_all=true")) {
      send(ada, saved, "note");
      ada.api().delete(chat(saved) + query).is(204);

      assertThat(ids(ada.api().get(messages(saved)))).isEmpty();
    }
    ada.api().get(CHATS + "/saved").has("/id", saved).has("/last_message_text", null);
    ada.api().get(chat(saved) + "/members").has("/0/user_id", ada.number());
  }

  @Test
  void clearingAndMutingAreTheCallersAlone() {
    long chat = group(bob);
    long message = send(ada, chat, "hello");

    bob.api().post(chat(chat) + "/clear").is(204);
    bob.api()
        .put(chat(chat) + "/notifications", "muted", true)
        .has("/chat_id", chat)
        .has("/user_id", bob.number());

    assertThat(ids(bob.api().get(messages(chat)))).isEmpty();
    assertThat(ids(ada.api().get(messages(chat)))).containsExactly(message);
    bob.api().get(chat(chat) + "/notifications").has("/muted", true);
    ada.api().get(chat(chat) + "/notifications").has("/muted", false);
    assertInvalid(bob.api().put(chat(chat) + "/notifications", "muted", "yes"), "muted");
  }

  @Test
  void thePinIsTheLatestAndNullClearsAll() {
    long chat = group(bob);
    String pin = chat(chat) + "/pin";
    long first = send(ada, chat, "one");
    long second = send(ada, chat, "two");

    for (long message : List.of(first, second, first, first)) {
      ada.api().post(pin, "message_id", message).has("/pinned_message_id", message);
    }
    bob.api().get(CHATS).has("/0/pinned_message_id", first);
    bob.api().post(pin, "message_id", second).is(403);
    bob.api().post(pin, "message_id", null).is(403);
    ada.api().post(pin, "message_id", send(ada, group(), "elsewhere")).is(404);
    assertInvalid(ada.api().post(pin, "id", first), "message_id");
    ada.api().post(pin, "message_id", null).has("/pinned_message_id", null);
  }

  @Test
  void aNewPinIsTakenHoweverManyCameBefore() {
    long chat = group(bob);
    var room = ada.actor().numbers().conversation(chat);
    var messages = ada.actor().messages();
    for (int at = 0; at < 250; at++) messages.pin(room, messages.send(room, "m" + at).id());
    long last = send(ada, chat, "one more");

    ada.api().post(chat(chat) + "/pin", "message_id", last).is(200).has("/pinned_message_id", last);
  }

  @Test
  void membersAreCountedBeforeTheyAreLookedUp() {
    var nobodies = LongStream.rangeClosed(UNUSED - 1_000, UNUSED).boxed().toList();

    for (String type : List.of("group", "private")) {
      assertInvalid(
          ada.api().post(CHATS, "type", type, "title", "Plans", "member_ids", nobodies),
          "member_ids");
    }
    ada.api()
        .post(CHATS, "type", "group", "title", "Plans", "member_ids", nobodies.subList(0, 1_000))
        .is(404);
  }
}
