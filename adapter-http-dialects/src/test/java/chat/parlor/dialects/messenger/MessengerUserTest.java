package chat.parlor.dialects.messenger;

import static chat.parlor.dialects.Dialect.MESSENGER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.Person;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessengerUserTest extends MessengerTest {
  private static final String PROFILE = USERS + "profile";

  @Test
  void aProfileChangesOnlyInWhatIsSent() {
    String name = server.uniqueName();
    ada.api()
        .put(
            PROFILE,
            "name",
            "Ada L",
            "username",
            name,
            "bio",
            "Counts.",
            "avatar_url",
            "https://a.example/a.png")
        .has("/name", "Ada L")
        .has("/username", name)
        .has("/avatar_url", "https://a.example/a.png");
    ada.api()
        .put(
            PROFILE,
            "privacy_last_seen",
            "nobody",
            "privacy_avatar",
            "contacts",
            "privacy_group_invites",
            "nobody")
        .has("/privacy_last_seen", "nobody")
        .has("/privacy_avatar", "contacts")
        .has("/privacy_group_invites", "nobody")
        .has("/privacy_private_messages", "everyone")
        .has("/bio", "Counts.");
    ada.api()
        .put(PROFILE, "name", null, "bio", null, "avatar_url", "")
        .has("/name", "Ada L")
        .has("/bio", null)
        .has("/avatar_url", null);

    ada.api().put(PROFILE, "username", bob.name()).is(409);
    assertInvalid(
        ada.api().put(PROFILE, "name", " ", "avatar_url", "javascript:f()"), "name", "avatar_url");
    assertInvalid(
        ada.api().put(PROFILE, "bio", 1, "privacy_avatar", "some"), "bio", "privacy_avatar");
  }

  @Test
  void theSwitchForPrivateMessagesFollowsTheFinerSetting() {
    String finer = "privacy_private_messages";
    String allow = "allow_private_messages";
    ada.api().put(PROFILE, allow, false).has("/" + finer, "nobody").has("/" + allow, false);
    openWithAda(bob).is(403);
    ada.api().put(PROFILE, allow, true).has("/" + finer, "everyone");
    ada.api().put(PROFILE, allow, false, finer, "everyone").has("/" + finer, "nobody");
    ada.api().put(PROFILE, allow, true, finer, "nobody").has("/" + finer, "nobody");
    ada.api().put(PROFILE, allow, false, finer, "contacts").has("/" + allow, true);
    ada.api().put(PROFILE, allow, true).has("/" + finer, "contacts");

    ada.api().post(USERS + bob.number() + "/contacts").is(204);
    cy.api().post(USERS + ada.number() + "/contacts").is(204);
    openWithAda(bob).is(200);
    openWithAda(cy).is(403);
  }

  @Test
  void onlyItsOwnerAndAnAdministratorSeeAnAccount() {
    String search = USERS + "search?query=" + ada.name();
    Client admin = server.newAdministrator(MESSENGER).api();

    Answer seen = bob.api().get(USERS + ada.number()).has("/username", ada.name());
    for (String field :
        List.of(
            "email",
            "email_verified",
            "twofa_enabled",
            "allow_private_messages",
            "privacy_avatar")) {
      seen.has("/" + field, null);
    }
    bob.api().get(search).has("/0/email", null);
    for (Client insider : List.of(ada.api(), admin)) {
      insider.get(USERS + ada.number()).has("/email", ada.email()).has("/twofa_enabled", false);
      insider.get(search).has("/0/email", ada.email());
    }
    ada.api().get(USERS + ada.number()).has("/privacy_avatar", "everyone");
    bob.api().get(USERS + UNUSED).is(404);
    assertInvalid(bob.api().get(USERS + "ada"), "user_id");
  }

  @Test
  void aHiddenAvatarAndPresenceReachOnlyContacts() {
    ada.api()
        .put(
            PROFILE,
            "avatar_url",
            "https://a.example/a.png",
            "privacy_avatar",
            "contacts",
            "privacy_last_seen",
            "contacts");
    ada.api().post(USERS + bob.number() + "/contacts");

    var subscription = ada.actor().subscribe(event -> {});
    openWithAda(bob)
        .has("/counterpart_is_online", true)
        .has("/online_count", 1)
        .has("/counterpart_avatar_url", "https://a.example/a.png");
    openWithAda(cy)
        .has("/counterpart_is_online", false)
        .has("/online_count", 0)
        .has("/counterpart_avatar_url", null);
    subscription.close();

    await().until(() -> openWithAda(bob).at("/counterpart_last_seen_at").isTextual());
    openWithAda(bob).has("/counterpart_is_online", false);
    openWithAda(cy).has("/counterpart_last_seen_at", null);
    cy.api().get(USERS + ada.number()).has("/avatar_url", null);
    cy.api().get(USERS + "search?query=" + ada.name()).has("/0/avatar_url", null);
  }

  @Test
  void aSearchNeedsTwoCharactersBesideTheAtSign() {
    for (String query : List.of("", "u", "@u", "%20@u%20", "%F0%9F%91%8D")) {
      assertThat(ids(ada.api().get(USERS + "search?query=" + query))).isEmpty();
    }
    assertThat(ids(ada.api().get(USERS + "search?query=@" + bob.name())))
        .containsExactly(bob.number());
    assertThat(ids(ada.api().get(USERS + "search?query=us&limit=2"))).hasSize(2);
    assertInvalid(ada.api().get(USERS + "search?query=us&limit=0"), "limit");
  }

  @Test
  void contactsAreAddedByIdOrEmailAndRemoved() {
    ada.api().post(USERS + bob.number() + "/contacts").is(204);
    ada.api().post(USERS + "contacts/by-email", "email", cy.email()).is(204);
    assertThat(ids(ada.api().get(USERS + "contacts").has("/0/email", null)))
        .containsExactlyInAnyOrder(bob.number(), cy.number());

    ada.api().delete(USERS + bob.number() + "/contacts").is(204);

    assertThat(ids(ada.api().get(USERS + "contacts"))).containsExactly(cy.number());
    ada.api().post(USERS + ada.number() + "/contacts").is(422);
    ada.api().post(USERS + UNUSED + "/contacts").is(404);
    ada.api().post(USERS + "contacts/by-email", "email", "nobody@example.com").is(404);
    assertInvalid(ada.api().post(USERS + "contacts/by-email", "email", "nobody"), "email");
  }

  @Test
  void aBlockStopsPrivateMessagesBothWaysUntilItIsLifted() {
    long chat = create("private", bob);
    ada.api().post(USERS + bob.number() + "/block").is(204);

    assertThat(ids(ada.api().get(USERS + "blocked"))).containsExactly(bob.number());
    for (Person side : List.of(ada, bob)) {
      side.api().post(MESSAGES, "chat_id", chat, "text", "hello").is(403);
    }
    ada.api().delete(USERS + bob.number() + "/block").is(204);
    send(bob, chat, "hello");
    assertThat(ids(ada.api().get(USERS + "blocked"))).isEmpty();
    ada.api().post(USERS + ada.number() + "/block").is(422);
    ada.api().delete(USERS + UNUSED + "/block").is(404);
  }

  @Test
  void aDeletedUserLeavesAChatThatStillReads() {
    long chat = create("private", bob);
    long kept = send(ada, chat, "hello");
    send(bob, chat, "bye");
    server.parlor().administration().deleteUser(bob.id());

    ada.api()
        .get(chat(chat))
        .has("/display_title", "Deleted user")
        .has("/last_message_text", "hello");
    assertThat(ids(ada.api().get(messages(chat)))).containsExactly(kept);
    ada.api().get(USERS + bob.number()).is(404);
  }

  private Answer openWithAda(Person caller) {
    return caller.api().post(CHATS, "type", "private", "member_ids", List.of(ada.number()));
  }
}
