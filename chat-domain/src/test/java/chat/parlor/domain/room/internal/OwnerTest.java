package chat.parlor.domain.room.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.member;
import static chat.parlor.domain.Samples.room;
import static chat.parlor.domain.Samples.seat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OwnerTest {
  private final Owner owner = new Owner(seat(ADA, Role.OWNER));

  @Test
  void theOwnerHandingTheRoomToThemselvesChangesNothing() {
    assertThat(owner.appoint(Optional.of(owner.seat().membership()), Role.OWNER)).isEmpty();
  }

  @Test
  void aHandOverCostsNeitherSideTheRightToInviteAndKeepsTheCount() {
    var changes = owner.appoint(Optional.of(member(BOB, Role.ADMIN).build()), Role.OWNER);

    assertThat(changes).hasSize(2).noneMatch(MembershipChange::endsRightToInvite);
    assertThat(changes.get(1).conversation()).isEqualTo(room().rev(22).build());
  }

  @Test
  void aDemotionIsAsProminentAsTheRoleThatItEnds() {
    assertThat(owner.appoint(Optional.of(member(BOB, Role.ADMIN).build()), Role.MEMBER))
        .extracting(MembershipChange::prominence, MembershipChange::endsRightToInvite)
        .containsExactly(tuple(Role.ADMIN, true));
  }
}
