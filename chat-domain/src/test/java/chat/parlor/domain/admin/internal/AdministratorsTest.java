package chat.parlor.domain.admin.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertInvalid;
import static chat.parlor.domain.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.user.SiteBan;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdministratorsTest {
  private final User ada = administrator(ADA);
  private final User bob = administrator(BOB);
  private final Administrators both = new Administrators(List.of(ada, bob), NOW);

  @Test
  void aBanLastsFromASecondToAHundredYears() {
    var second = Duration.ofSeconds(1);
    var century = Duration.ofDays(36_500);

    for (var length : List.of(second, century)) {
      assertThat(both.ban(bob, "spam", length).ban().flatMap(SiteBan::expiresAt))
          .contains(NOW.plus(length));
    }
    assertInvalid("duration_hours", () -> both.ban(bob, "spam", second.minusNanos(1)));
    assertInvalid("duration_hours", () -> both.ban(bob, "spam", century.plusNanos(1)));
  }

  @Test
  void oneWhoIsBannedCanBeDemotedButDoesNotCountAsLeft() {
    var banned = both.ban(bob, "spam", null);
    var administrators = new Administrators(List.of(ada, banned), NOW);

    assertThat(administrators.appoint(banned, SiteRole.USER).map(User::role))
        .contains(SiteRole.USER);
    assertRefused("last_administrator", () -> administrators.appoint(ada, SiteRole.USER));
  }

  private static User administrator(UserId id) {
    return User.builder()
        .id(id)
        .username("name")
        .displayName("Name")
        .role(SiteRole.ADMIN)
        .createdAt(NOW)
        .updatedAt(NOW)
        .build();
  }
}
