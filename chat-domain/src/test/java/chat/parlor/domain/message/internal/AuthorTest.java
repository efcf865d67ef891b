package chat.parlor.domain.message.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.CY;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertInvalid;
import static chat.parlor.domain.Samples.assertRefused;
import static chat.parlor.domain.Samples.direct;
import static chat.parlor.domain.Samples.member;
import static chat.parlor.domain.Samples.room;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthorTest {
  private static final MessageId ID = new MessageId(new UUID(3, 1));
  private static final Content HELLO = new Content("hello");
  private static final Body BODY = Body.written("hello", ContentType.TEXT, false, null);
  private static final Content OTHER = new Content("other");
  private static final Instant LATER = NOW.plusSeconds(5);
  private final MessageChange posted =
      author(room().build(), BOB, Role.MEMBER)
          .post(ID, 7, BODY, List.of(), new ClientId("key"), NOW);
  private final Message message = posted.message();
  private final Author bob = author(posted.conversation(), BOB, Role.MEMBER);

  @Test
  void aPostTakesTheNextSeqAndRev() {
    assertThat(posted.conversation())
        .isEqualTo(room().lastSeq(11).rev(21).lastMessageAt(NOW).build());
    assertThat(message)
        .isEqualTo(
            Message.builder()
                .id(ID)
                .number(7)
                .conversationId(posted.conversation().id())
                .seq(11)
                .rev(21)
                .isInRoom(true)
                .senderId(BOB)
                .clientId("key")
                .content("hello")
                .createdAt(NOW)
                .build());
  }

  @Test
  void aDirectMessageNamesItsReceiver() {
    assertThat(
            author(direct(), BOB, Role.MEMBER)
                .post(ID, 7, BODY, List.of(), null, NOW)
                .message()
                .receiverId())
        .contains(ADA);
  }

  @ParameterizedTest
  @CsvSource({"-5000, 1", "0, 1", "5000, 5000"})
  void aPostIsLaterThanTheLastWhateverTheClockSays(long clockMicros, long expectedMicros) {
    var next =
        bob.post(ID, 8, BODY, List.of(), null, NOW.plus(clockMicros, ChronoUnit.MICROS)).message();

    assertThat(next.createdAt()).isEqualTo(NOW.plus(expectedMicros, ChronoUnit.MICROS));
  }

  @Test
  void anEditTakesARevAndKeepsThePlace() {
    var change = bob.edit(message, OTHER, List.of(), LATER).orElseThrow();

    assertThat(change.message())
        .isEqualTo(message.toBuilder().content("other").editedAt(LATER).rev(22).build());
    assertThat(change.conversation()).isEqualTo(posted.conversation().toBuilder().rev(22).build());
  }

  @Test
  void editingToTheSameTextChangesNothing() {
    assertThat(bob.edit(message, HELLO, List.of(), LATER)).isEmpty();
  }

  @Test
  void notEvenTheOwnerEditsAnothersMessage() {
    assertRefused(
        "not_allowed",
        () ->
            author(posted.conversation(), ADA, Role.OWNER).edit(message, OTHER, List.of(), LATER));
  }

  @Test
  void aDeletedMessageIsEmptyAndFinal() {
    var deleted = bob.delete(message, LATER).orElseThrow().message();

    assertThat(deleted).isEqualTo(message.toBuilder().content("").deletedAt(LATER).rev(22).build());
    assertThat(bob.delete(deleted, LATER)).isEmpty();
    assertRefused("message_deleted", () -> bob.edit(deleted, OTHER, List.of(), LATER));
  }

  @Test
  void onlyOwnersAndAdminsDeleteTheMessagesOfOthers() {
    assertThat(author(posted.conversation(), CY, Role.OWNER).delete(message, LATER)).isPresent();
    assertThat(author(posted.conversation(), CY, Role.ADMIN).delete(message, LATER)).isPresent();
    assertRefused(
        "not_allowed", () -> author(posted.conversation(), CY, Role.MEMBER).delete(message, LATER));
  }

  @Test
  void aMessageIsNeverChangedBeforeItWasSent() {
    var earlier = NOW.minusSeconds(5);

    assertThat(bob.edit(message, OTHER, List.of(), earlier).orElseThrow().message().editedAt())
        .contains(NOW);
    assertThat(bob.delete(message, earlier).orElseThrow().message().deletedAt()).contains(NOW);
  }

  @Test
  void anOutsiderLearnsOfAMessageOnlyInAPublicRoom() {
    assertRefused("not_member", () -> Author.at(room().build(), Optional.empty()));
    assertRefused("message_not_found", () -> Author.at(direct(), Optional.empty()));
  }

  @Test
  void contentIsKeptExactlyAndHasOneTo5000Characters() {
    assertThat(new Content(" a\n").value()).isEqualTo(" a\n");
    assertThat(new Content("😀".repeat(5_000)).value()).hasSize(10_000);
    assertInvalid("content", () -> new Content("x".repeat(5_001)));
    assertInvalid("content", () -> Body.written(" \n", ContentType.TEXT, false, null));
  }

  @Test
  void aClientIdHasOneTo128Characters() {
    assertThat(new ClientId("x".repeat(128)).value()).hasSize(128);
    assertInvalid("client_id", () -> new ClientId("x".repeat(129)));
    assertInvalid("client_id", () -> new ClientId(""));
  }

  private static Author author(Conversation conversation, UserId user, Role role) {
    return Author.at(conversation, Optional.of(member(user, role).build()));
  }
}
