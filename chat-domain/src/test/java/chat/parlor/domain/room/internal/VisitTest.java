package chat.parlor.domain.room.internal;

import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.CY;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertRefused;
import static chat.parlor.domain.Samples.direct;
import static chat.parlor.domain.Samples.member;
import static chat.parlor.domain.Samples.room;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.User;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisitTest {
  private static final Instant LATER = NOW.plusSeconds(5);
  private final Conversation open = room().build();
  private final Visit stranger = new Visit(open, BOB, Optional.empty());

  @Test
  void aPrivateRoomCannotBeVisitedFromOutside() {
    assertRefused(
        "conversation_not_found",
        () -> new Visit(room().isPublic(false).build(), BOB, Optional.empty()));
  }

  @Test
  void aDirectConversationIsNoRoomEvenToItsMembers() {
    assertRefused(
        "conversation_not_found",
        () -> new Visit(direct(), BOB, Optional.of(member(BOB, Role.MEMBER).build())));
  }

  @Test
  void joiningTakesTheNextRevAndStartsAtTheNewestMessage() {
    var change = applicant(stranger).join(() -> 7, LATER).orElseThrow();

    assertThat(change.conversation()).isEqualTo(room().rev(21).memberCount(4).build());
    assertThat(change.membership())
        .isEqualTo(
            member(BOB, Role.MEMBER).number(7).joinedAt(LATER).joinedSeq(10).rev(21).build());
  }

  @Test
  void rejoiningKeepsTheNumberAndMarkersButNotTheRank() {
    var former = member(BOB, Role.ADMIN).number(3).readSeq(2).deliveredSeq(4).leftAt(NOW).build();

    var change =
        applicant(new Visit(open, BOB, Optional.of(former))).join(() -> 7, LATER).orElseThrow();

    assertThat(change.membership())
        .isEqualTo(
            member(BOB, Role.MEMBER)
                .number(3)
                .readSeq(2)
                .deliveredSeq(4)
                .joinedAt(LATER)
                .joinedSeq(10)
                .rev(21)
                .build());
  }

  @Test
  void joiningAsAMemberOrLeavingAsAStrangerChangesNothing() {
    assertThat(applicant(visit(Role.OWNER)).join(() -> 7, NOW)).isEmpty();
    assertThat(stranger.leave(NOW)).isEmpty();
  }

  @Test
  void leavingTakesTheNextRev() {
    var change = visit(Role.MEMBER).leave(LATER).orElseThrow();

    assertThat(change.conversation()).isEqualTo(room().rev(21).memberCount(2).build());
    assertThat(change.membership())
        .isEqualTo(member(BOB, Role.MEMBER).leftAt(LATER).rev(21).build());
  }

  @Test
  void theOwnerCannotLeave() {
    assertRefused("owner_cannot_leave", () -> visit(Role.OWNER).leave(NOW));
  }

  @ParameterizedTest
  @CsvSource({"OWNER, ADMIN", "OWNER, MEMBER", "ADMIN, MEMBER"})
  void aHigherRoleRemovesALowerOne(Role own, Role target) {
    var change = visit(own).remove(Optional.of(member(CY, target).build()), LATER);

    assertThat(change.membership()).isEqualTo(member(CY, target).leftAt(LATER).rev(21).build());
  }

  @ParameterizedTest
  @CsvSource({
    "ADMIN, ADMIN, not_allowed",
    "MEMBER, MEMBER, not_allowed",
    "MEMBER, ADMIN, not_allowed",
    "ADMIN, OWNER, owner_cannot_be_removed",
    "MEMBER, OWNER, owner_cannot_be_removed"
  })
  void noOtherRemovalIsAllowed(Role own, Role target, String code) {
    assertRefused(code, () -> visit(own).remove(Optional.of(member(CY, target).build()), NOW));
  }

  @ParameterizedTest
  @CsvSource({
    "OWNER, owner_cannot_be_removed",
    "ADMIN, cannot_remove_self",
    "MEMBER, cannot_remove_self"
  })
  void nobodyRemovesThemselves(Role own, String code) {
    assertRefused(code, () -> visit(own).remove(visit(own).membership(), NOW));
  }

  @Test
  void removalNeedsAMemberOnBothSides() {
    var cy = member(CY, Role.MEMBER);

    assertRefused("not_member", () -> stranger.remove(Optional.of(cy.build()), NOW));
    assertRefused("member_not_found", () -> visit(Role.OWNER).remove(Optional.empty(), NOW));
    assertRefused(
        "member_not_found",
        () -> visit(Role.OWNER).remove(Optional.of(cy.leftAt(NOW).build()), NOW));
  }

  private Visit visit(Role role) {
    return new Visit(open, BOB, Optional.of(member(BOB, role).build()));
  }

  private static Applicant applicant(Visit visit) {
    var user =
        User.builder()
            .id(visit.user())
            .username("bob")
            .displayName("Bob")
            .createdAt(NOW)
            .updatedAt(NOW);
    return new Applicant(visit.room(), user.build(), visit.membership(), false);
  }
}
