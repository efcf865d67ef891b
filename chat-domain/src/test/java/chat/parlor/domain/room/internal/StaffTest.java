package chat.parlor.domain.room.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.CY;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertInvalid;
import static chat.parlor.domain.Samples.assertRefused;
import static chat.parlor.domain.Samples.member;
import static chat.parlor.domain.Samples.room;
import static chat.parlor.domain.Samples.seat;
import static chat.parlor.domain.Samples.user;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StaffTest {
  private final Staff admin = new Staff(seat(BOB, Role.ADMIN));

  @Test
  void anEditNamesAllThatIsWrongWithIt() {
    var wanted = room().name("").handle("x").avatarUrl("data:,").maxMembers(2).build();

    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(() -> admin.edit(wanted, NOW))
        .extracting(refusal -> refusal.fields().keySet())
        .isEqualTo(Set.of("name", "handle", "avatar_url", "max_members"));
  }

  @Test
  void aLinkThatWouldExpireWithinThisMicrosecondIsRefused() {
    assertInvalid(
        "expires_at", () -> admin.link(Optional.of(NOW.plusNanos(999)), Optional.empty(), NOW));
  }

  @Test
  void anAdminCannotBanAnotherButCanBanOneWhoHasLeft() {
    var peer = member(CY, Role.ADMIN);

    assertRefused("not_allowed", () -> admin.ban(applicant(peer.build()), 1, NOW));
    assertThat(admin.ban(applicant(peer.leftAt(NOW).build()), 1, NOW).userId()).isEqualTo(CY);
  }

  @Test
  void nobodyBansThemselvesOrTheOwner() {
    assertRefused(
        "cannot_remove_self", () -> admin.ban(applicant(admin.seat().membership()), 1, NOW));
    assertRefused(
        "owner_cannot_be_removed",
        () -> admin.ban(applicant(member(ADA, Role.OWNER).build()), 1, NOW));
  }

  private static Applicant applicant(Membership membership) {
    return new Applicant(
        room().build(), user(membership.userId(), "someone"), Optional.of(membership), false);
  }
}
