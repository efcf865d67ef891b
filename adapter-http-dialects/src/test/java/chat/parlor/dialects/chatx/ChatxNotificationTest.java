package chat.parlor.dialects.chatx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.domain.user.Circle;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ChatxNotificationTest extends ChatxTest {
  @Test
  void readingUpToAMessageLowersBothCountsAndNeverRaisesThem() {
    long group = groupWith(bob);
    long first = say(ada, group, "one");
    long second = say(ada, group, "two");
    say(ada, group, "three");
    say(bob, group, "his own");
    say(cy, direct(cy, bob), "psst");
    assertUnread(group, 3, 4);

    assertDone(read(bob, group, second));
    assertUnread(group, 1, 2);

    assertDone(read(bob, group, first));
    assertUnread(group, 1, 2);
  }

  @Test
  void theMessageMustBeOneOfThatChat() {
    long group = groupWith(bob);
    long message = say(ada, group, "one");
    long elsewhere = say(ada, direct(ada, bob), "two");

    assertNotFound(read(bob, group, elsewhere));
    assertNotFound(read(bob, group, UNUSED));
    assertNotFound(read(cy, group, message));
    assertInvalid(read(bob, 0, -1), "chat_id", "message_id");
    assertUnread(group, 1, 2);
  }

  @Test
  void aUserIsOnlineWhileSubscribedAndThenLastSeen() {
    var asked = List.of(UNUSED, bob.number(), cy.number());
    try (var subscription = bob.actor().subscribe(event -> {})) {
      Answer answer = statuses(asked);

      assertThat(answer.each("/statuses", "/user_id"))
          .isEqualTo(asked.stream().map(String::valueOf).toList());
      assertThat(answer.each("/statuses", "/is_online")).containsExactly("false", "true", "false");
      assertThat(answer.each("/statuses", "/last_seen")).containsOnly("null");
    }

    await()
        .untilAsserted(
            () ->
                assertThat(
                        statuses(asked)
                            .has("/statuses/1/is_online", false)
                            .text("/statuses/1/last_seen"))
                    .endsWith("Z"));
  }

  @Test
  void hiddenPresenceReadsAsNeverOnline() {
    bob.actor().profile().update(ProfileUpdate.empty().withLastSeenShownTo(Circle.NOBODY));

    try (var subscription = bob.actor().subscribe(event -> {})) {
      statuses(List.of(bob.number()))
          .has("/statuses/0/is_online", false)
          .has("/statuses/0/last_seen", null);
    }
  }

  @Test
  void oneToAHundredUsersMayBeAskedFor() {
    assertInvalid(statuses(List.of()), "user_ids");
    assertInvalid(statuses(LongStream.rangeClosed(1, 101).boxed().toList()), "user_ids");
    assertThat(statuses(LongStream.rangeClosed(1, 100).boxed().toList()).at("/statuses"))
        .hasSize(100);
  }

  private Answer statuses(List<Long> users) {
    return ada.api().post("/chat/users/online-status", "user_ids", users);
  }

  private static Answer read(Person reader, long chat, long message) {
    return reader.api().post("/chat/chats/read", "chat_id", chat, "message_id", message);
  }

  private void assertUnread(long chat, int inIt, int inAll) {
    bob.api()
        .get("/chat/chats/" + chat + "/unread")
        .has("/chat_id", chat)
        .has("/unread_count", inIt);
    bob.api().get("/chat/notifications/unread").has("/total_unread_count", inAll);
  }
}
