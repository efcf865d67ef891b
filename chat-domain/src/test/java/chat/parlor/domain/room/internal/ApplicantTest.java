package chat.parlor.domain.room.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertRefused;
import static chat.parlor.domain.Samples.member;
import static chat.parlor.domain.Samples.room;
import static chat.parlor.domain.Samples.seat;
import static chat.parlor.domain.Samples.user;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.domain.user.SiteRole;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ApplicantTest {
  private static final Instant END = NOW.plusSeconds(60);
  private final Conversation full = room().maxMembers(3).build();
  private final Staff owner = new Staff(seat(ADA, Role.OWNER));
  private final InviteLink link = forOneUse().build();

  @Test
  void aBannedUserIsToldOfTheBanAndNotToWaitForAPlace() {
    var banned = new Applicant(full, user(BOB, "bob"), Optional.empty(), true);

    assertRefused("banned", () -> banned.join(() -> 1, NOW));
    assertRefused("banned", () -> banned.follow(link, () -> 1, NOW));
  }

  @Test
  void aBanDoesNotBetrayAPrivateRoom() {
    var secret = room().isPublic(false).build();
    var banned = new Applicant(secret, user(BOB, "bob"), Optional.empty(), true);

    assertRefused("conversation_not_found", () -> banned.join(() -> 1, NOW));
  }

  @Test
  void aMemberIsRefusedByNoLimit() {
    var strict = full.toBuilder().joinRole(SiteRole.ADMIN).build();
    var member =
        new Applicant(
            strict, user(BOB, "bob"), Optional.of(member(BOB, Role.MEMBER).build()), false);

    assertThat(member.join(() -> 1, END)).isEmpty();
    assertThat(member.follow(forOneUse().uses(1).build(), () -> 1, END)).isEmpty();
  }

  @Test
  void aLinkWorksUpToTheMicrosecondBeforeItsExpiry() {
    var guest = new Applicant(room().build(), user(BOB, "bob"), Optional.empty(), false);

    assertThat(guest.follow(link, () -> 1, END.minusNanos(1_000))).isPresent();
    assertRefused("link_expired", () -> guest.follow(link, () -> 1, END));
  }

  private InviteLink.Builder forOneUse() {
    return owner
        .link(Optional.of(END), Optional.of(1), NOW)
        .id(new InviteLinkId(new UUID(3, 1)))
        .token("token");
  }
}
