package chat.parlor.dialects.messenger;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessengerMemberTest extends MessengerTest {
  @Test
  void staffAddPromoteAndRemove() {
    String members = chat(group(bob)) + "/members";
    bob.api().post(members, "user_id", cy.number()).is(403);
    bob.api().patch(members + "/" + bob.number() + "/role", "role", "admin").is(403);
    ada.api().patch(members + "/" + bob.number() + "/role", "role", "admin").has("/role", "admin");

    Answer added =
        bob.api().post(members, "user_id", cy.number()).is(201).has("/user_id", cy.number());

    assertThat(cy.api().get(members).at("/2")).isEqualTo(added.at(""));
    bob.api().post(members, "user_id", cy.number()).is(409);
    bob.api().post(members, "user_id", UNUSED).is(404);
    assertInvalid(ada.api().patch(members + "/" + cy.number() + "/role", "role", "boss"), "role");
    cy.api().delete(members + "/" + bob.number()).is(403);
    bob.api().delete(members + "/" + ada.number()).is(422);
    bob.api().delete(members + "/" + cy.number()).is(204);
    bob.api().delete(members + "/" + cy.number()).is(404);
    cy.api().get(members).is(404);
  }

  @Test
  void anOwnerLeavesOnlyAfterHandingOn() {
    String chat = chat(group(bob));
    ada.api().post(chat + "/leave").is(422);
    ada.api()
        .patch(chat + "/members/" + bob.number() + "/role", "role", "owner")
        .has("/role", "owner");

    ada.api().post(chat + "/leave").is(204);

    bob.api().get(chat).has("/members_count", 1).has("/my_role", "owner");
  }

  @Test
  void aBanClosesEveryWayInUntilItIsLifted() {
    String chat = chat(publicGroup(server.uniqueName()));
    String token = ada.api().post(chat + "/invite-link").text("/token");
    bob.api().post(chat + "/join").has("/my_role", "member").has("/members_count", 2);
    bob.api().post(chat + "/bans/" + cy.number()).is(403);
    bob.api().delete(chat + "/bans/" + cy.number()).is(403);

    ada.api().post(chat + "/bans/" + bob.number()).is(204);

    bob.api().get(chat).is(403);
    bob.api().post(chat + "/join").is(403);
    bob.api().post(CHATS + "/join-by-invite", "token", token).is(403);
    ada.api().post(chat + "/members", "user_id", bob.number()).is(403);
    ada.api().delete(chat + "/bans/" + bob.number()).is(204);
    bob.api().post(chat + "/join").is(200);
  }

  @Test
  void anInviteLinkOpensAPrivateGroup() {
    long chat = group(bob);
    bob.api().post(chat(chat) + "/invite-link").is(403);
    Answer link = ada.api().post(chat(chat) + "/invite-link").has("/chat_id", chat);
    assertThat(link.text("/invite_url"))
        .startsWith("http://127.0.0.1:")
        .endsWith("/join?token=" + link.text("/token"));

    cy.api().post(CHATS + "/join-by-invite", "token", "wrong").is(404);
    cy.api()
        .post(CHATS + "/join-by-invite", "token", link.text("/token"))
        .has("/id", chat)
        .has("/my_role", "member");
  }

  @Test
  void whoMayAddAUserIsThatUsersChoice() {
    bob.api().put(USERS + "profile", "privacy_group_invites", "contacts");
    String members = chat(group()) + "/members";

    ada.api()
        .post(CHATS, "type", "group", "title", "Plans", "member_ids", List.of(bob.number()))
        .is(403);
    ada.api().post(members, "user_id", bob.number()).is(403);
    bob.api().post(USERS + ada.number() + "/contacts");
    ada.api().post(members, "user_id", bob.number()).is(201);
  }

  @Test
  void aChannelsSubscribersNeitherPostNorSeeOneAnother() {
    long channel = create("channel", bob, cy);
    send(ada, channel, "news");

    bob.api().post(MESSAGES, "chat_id", channel, "text", "me too").is(403);
    bob.api().get(chat(channel) + "/members").is(403);
    assertThat(
            bob.api().get(chat(channel)).has("/subscribers_count", 3).each("/members", "/user_id"))
        .containsExactly("" + bob.number());
    assertThat(ada.api().get(chat(channel)).at("/members")).hasSize(3);
  }

  @Test
  void aPrivateChatHasNoWayInOrOut() {
    String chat = chat(create("private", bob));

    for (String route :
        List.of("/join", "/leave", "/invite-link", "/members", "/bans/" + bob.number())) {
      assertInvalid(ada.api().post(chat + route, "user_id", cy.number()), "chat_id");
    }
    assertInvalid(ada.api().delete(chat + "/members/" + bob.number()), "chat_id");
  }
}
