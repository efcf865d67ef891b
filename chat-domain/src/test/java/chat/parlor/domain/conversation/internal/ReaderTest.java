package chat.parlor.domain.conversation.internal;

import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.member;
import static chat.parlor.domain.Samples.room;
import static chat.parlor.domain.Samples.seat;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.conversation.Role;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderTest {
  @ParameterizedTest
  @CsvSource({"7, 2, 3, 7", "2, 7, 3, 3", "2, 3, 7, 7"})
  void theLatestOfJoiningReadingAndClearingBoundsTheUnreadButReadingDoesNotBoundTheFeed(
      long joined, long read, long cleared, long notifiedAbove) {
    var membership = member(BOB, Role.MEMBER).joinedSeq(joined).readSeq(read).build();
    var view = OwnView.builder().clearedSeq(cleared).build();

    var reader = new Reader(new Seat(room().build(), membership), view);

    assertThat(reader.backlog()).isEqualTo(3);
    assertThat(reader.notifiedAbove()).isEqualTo(notifiedAbove);
  }

  @Test
  void aChangeOfViewTakesARevAndLeavesTheMembershipAlone() {
    var seat = seat(BOB, Role.MEMBER);

    assertThat(Reader.of(seat, Optional.empty()).clear())
        .contains(
            new ViewChange(
                room().rev(21).build(),
                seat.membership(),
                OwnView.builder().clearedSeq(10).rev(21).build()));
  }

  @Test
  void onlyAConversationThatIsStillOffTheListNeedsRestoring() {
    assertThat(removedAt(9).restore()).isEmpty();
    assertThat(removedAt(10).restore().orElseThrow().view().removedAtSeq()).isEmpty();
  }

  private static Reader removedAt(long seq) {
    return new Reader(seat(BOB, Role.MEMBER), OwnView.builder().removedAtSeq(seq).build());
  }
}
