package chat.parlor.domain.conversation.internal;

import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertInvalid;
import static chat.parlor.domain.Samples.assertRefused;
import static chat.parlor.domain.Samples.direct;
import static chat.parlor.domain.Samples.member;
import static chat.parlor.domain.Samples.room;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeatTest {
  private final Optional<Membership> former =
      Optional.of(member(BOB, Role.MEMBER).leftAt(NOW).build());

  @Test
  void aPublicRoomIsSeenButForbiddenToStrangersAndFormerMembers() {
    for (var outsider : List.of(Optional.<Membership>empty(), former)) {
      assertThat(Seat.canSee(room().build(), outsider)).isTrue();
      assertRefused("not_member", () -> Seat.of(room().build(), outsider));
    }
  }

  @Test
  void aPrivateConversationExistsOnlyForItsMembers() {
    for (var outsider : List.of(Optional.<Membership>empty(), former)) {
      assertThat(Seat.canSee(direct(), outsider)).isFalse();
      assertRefused("conversation_not_found", () -> Seat.of(direct(), outsider));
    }
    assertThat(Seat.canSee(direct(), Optional.of(member(BOB, Role.MEMBER).build()))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0, 3, 6", "4, 4, 6", "10, 10, 10"})
  void readingMovesBothMarkersButNeverBack(long seq, long read, long delivered) {
    var after = seat(0, 3, 6).read(seq);

    assertThat(after).isEqualTo(seat(0, read, delivered).membership());
  }

  @ParameterizedTest
  @CsvSource({"4, 6", "8, 8"})
  void deliveryMovesOnlyItsOwnMarkerAndNeverBack(long seq, long delivered) {
    assertThat(seat(0, 3, 6).delivered(seq)).isEqualTo(seat(0, 3, delivered).membership());
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 11})
  void aMarkerStaysWithinTheConversation(long seq) {
    assertInvalid("seq", () -> seat(0, 0, 0).read(seq));
    assertInvalid("seq", () -> seat(0, 0, 0).delivered(seq));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 10", "4, 2, 6", "2, 7, 3", "10, 0, 0"})
  void theBacklogStartsAtTheLaterOfJoiningAndReading(long joined, long read, long backlog) {
    assertThat(Reader.of(seat(joined, read, 10), Optional.empty()).backlog()).isEqualTo(backlog);
  }

  @Test
  void ownAndDeletedMessagesAreNotUnread() {
    assertThat(Reader.of(seat(2, 0, 0), Optional.empty()).unread(3, 1)).isEqualTo(4);
  }

  @Test
  void aMarkerNeverMovesBeforeTheNewestMessageWasSent() {
    var seat = new Seat(room().lastMessageAt(NOW).build(), member(BOB, Role.MEMBER).build());

    assertThat(seat.markedAt(NOW.minusSeconds(1))).isEqualTo(NOW);
    assertThat(seat.markedAt(NOW.plusSeconds(1))).isEqualTo(NOW.plusSeconds(1));
  }

  private static Seat seat(long joined, long read, long delivered) {
    return new Seat(
        room().build(),
        member(BOB, Role.MEMBER).joinedSeq(joined).readSeq(read).deliveredSeq(delivered).build());
  }
}
