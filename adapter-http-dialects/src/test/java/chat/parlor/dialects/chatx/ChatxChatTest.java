package chat.parlor.dialects.chatx;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.room.NewRoom;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.Circle;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChatxChatTest extends ChatxTest {
  private static final String DMS = "/chat/chats/dms";
  private static final String GROUPS = "/chat/chats/groups";

  @Test
  void aPairHasOneDirectChatWhoeverOpensIt() {
    long chat = direct(bob, ada);

    assertThat(List.of(direct(ada, bob), direct(bob, ada))).containsOnly(chat);
    Answer got =
        bob.api()
            .get("/chat/chats/" + chat)
            .has("/type", "direct")
            .has("/name", "")
            .has("/creator_id", 0);
    assertThat(got.has("/chat_id", chat).each("/participants", "/username"))
        .containsExactly(ada.name(), bob.name());
    assertThat(ada.api().get("/chat/chats/" + chat).body()).isEqualTo(got.body());
  }

  @Test
  void aDirectChatNeedsAnotherUserWhoAcceptsIt() {
    for (Object id : List.of(0, -1, ada.number(), "2", 1.5)) {
      assertInvalid(ada.api().post(DMS, "other_user_id", id), "other_user_id");
    }
    assertNotFound(ada.api().post(DMS, "other_user_id", UNUSED));
    bob.actor().blocks().add(ada.id());
    assertForbidden(ada.api().post(DMS, "other_user_id", bob.number()), "not_accepted");
  }

  @Test
  void directChatsAreListedByActivityWithTheOtherSide() {
    long withBob = direct(ada, bob);
    long withCy = direct(ada, cy);
    groupWith(bob);
    ada.actor().conversations().saved();
    bob.api().put("/auth/users/me/image", "image_path", "bob.jpg");
    say(bob, withBob, "one");
    String sentAt = send(bob, withBob, "two").text("/sent_at");

    ada.api()
        .get(DMS)
        .has("/total", 2)
        .has("/page", 0)
        .has("/limit", 20)
        .has("/chats/0/chat_id", withBob)
        .has("/chats/0/other_user_id", bob.number())
        .has("/chats/0/other_username", bob.name())
        .has("/chats/0/other_user_image", "bob.jpg")
        .has("/chats/0/last_message_text", "two")
        .has("/chats/0/last_message_sent_at", sentAt)
        .has("/chats/0/unread_count", 2);
    ada.api()
        .get(DMS + "?page=1&limit=1")
        .has("/total", 2)
        .has("/chats/0/chat_id", withCy)
        .has("/chats/0/other_user_image", null)
        .has("/chats/0/last_message_text", null)
        .has("/chats/0/last_message_sent_at", null);
    assertInvalid(ada.api().get(DMS + "?limit=101"), "limit");
  }

  @Test
  void aGroupIsAPrivateRoomWithItsCreatorAndEachParticipantOnce() {
    long chat = groupWith(bob, ada, bob);

    Answer got =
        bob.api()
            .get("/chat/chats/" + chat)
            .has("/type", "group")
            .has("/name", "team")
            .has("/creator_id", ada.number());

    assertThat(got.each("/participants", "/username")).containsExactly(ada.name(), bob.name());
    var room = ada.actor().conversations().get(ada.actor().numbers().conversation(chat));
    assertThat(room.conversation().isPublic()).isFalse();
    assertThat(room.membership().role()).isEqualTo(Role.OWNER);
  }

  @Test
  void aGroupThatIsRefusedIsNotMade() {
    assertInvalid(create("", List.of()), "name", "participant_ids");
    assertInvalid(create("x".repeat(101), List.of(bob.number())), "name");
    assertInvalid(create("team", List.of("2")), "participant_ids");
    assertInvalid(create("team", Collections.nCopies(1_001, bob.number())), "participant_ids");
    assertNotFound(create("team", List.of(bob.number(), UNUSED)));
    cy.actor().profile().update(ProfileUpdate.empty().withInvitesFrom(Circle.NOBODY));
    assertForbidden(create("team", List.of(bob.number(), cy.number())), "not_accepted");

    ada.api().get(GROUPS).has("/total", 0);
    create("😀".repeat(100), List.of(bob.number())).is(201);
  }

  @Test
  void groupsAreListedByActivityAndOutliveTheirCreator() {
    long first = groupWith(bob, cy);
    long second = groupWith(bob);
    direct(ada, bob);
    say(cy, first, "hello");
    server.parlor().administration().deleteUser(ada.id());

    bob.api()
        .get(GROUPS + "?limit=1")
        .has("/total", 2)
        .has("/chats/0/chat_id", first)
        .has("/chats/0/name", "team")
        .has("/chats/0/creator_id", ada.number())
        .has("/chats/0/participant_count", 2)
        .has("/chats/0/last_message_text", "hello")
        .has("/chats/0/unread_count", 1);
    bob.api().get(GROUPS + "?limit=1&page=1").has("/chats/0/chat_id", second);
    bob.api().get("/chat/chats/" + first).has("/creator_id", ada.number());
    bob.api().get(DMS).has("/chats/0/other_user_id", ada.number());
    assertInvalid(bob.api().get(GROUPS + "?page=-1"), "page");
  }

  @Test
  void toAnOutsiderAChatIsLikeOneThatDoesNotExist() {
    for (String below : List.of("", "/messages", "/unread")) {
      Answer missing = cy.api().get("/chat/chats/" + UNUSED + below);
      assertNotFound(missing);
      for (long chat : List.of(groupWith(bob), direct(ada, bob))) {
        assertThat(cy.api().get("/chat/chats/" + chat + below).body()).isEqualTo(missing.body());
      }
      assertInvalid(cy.api().get("/chat/chats/first" + below), "chat_id");
    }
  }

  @Test
  void aChannelKeepsItsMembersAndItsPostingToItsStaff() {
    var channel =
        ada.actor().rooms().create(NewRoom.named("news").withKind(ConversationKind.CHANNEL));
    long chat = channel.conversation().number();
    assertForbidden(bob.api().get("/chat/chats/" + chat), "not_member");
    bob.actor().rooms().join(channel.id());
    cy.actor().rooms().join(channel.id());

    assertThat(bob.api().get("/chat/chats/" + chat).each("/participants", "/username"))
        .containsExactly(bob.name());
    assertThat(ada.api().get("/chat/chats/" + chat).at("/participants")).hasSize(3);
    bob.api().get(GROUPS).has("/chats/0/participant_count", 3);
    assertForbidden(send(bob, chat, "me too"), "not_allowed");
  }

  @Test
  void anImageThatItsOwnerHidesIsShownNowhere() {
    bob.actor()
        .profile()
        .update(ProfileUpdate.empty().withAvatarUrl("secret.jpg").withAvatarShownTo(Circle.NOBODY));
    long chat = direct(ada, bob);
    say(bob, chat, "hello");

    for (String path :
        List.of(
            DMS,
            "/chat/chats/" + chat,
            "/chat/chats/" + chat + "/messages",
            "/chat/chats/" + groupWith(bob))) {
      assertThat(ada.api().get(path).is(200).body())
          .contains(bob.name())
          .doesNotContain("secret.jpg", "@");
    }
  }

  private Answer create(String name, List<?> participants) {
    return ada.api().post(GROUPS, "name", name, "participant_ids", participants);
  }
}
