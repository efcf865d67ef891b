package chat.parlor.domain.admin.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Fields;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.user.SiteBan;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All who hold the site role {@code ADMIN}. One of them must always be left to act. */
public record Administrators(List<User> all, Instant now) {
  private static final Duration LONGEST_BAN = Duration.ofDays(36_500);

  /** Refuses anyone but an administrator. */
  public static void require(User user) {
    if (user.role() != SiteRole.ADMIN) {
      throw Refusals.notAllowed("Only a site administrator may do this.");
    }
  }

  /** Checks a reason that is to be recorded. */
  public static String reason(String text) {
    return Text.required("reason", Text.trim(text), 1_000);
  }

  /** Refuses to lose {@code user}, if no other administrator is free to act. */
  public void requireOtherThan(User user) {
    if (user.role() == SiteRole.ADMIN
        && all.stream().allMatch(one -> one.id().equals(user.id()) || one.isBannedAt(now))) {
      throw Refusals.lastAdministrator();
    }
  }

  /** Empty if the user has this role already. */
  public Optional<User> appoint(User user, SiteRole role) {
    if (user.role() == role) return Optional.empty();
    requireOtherThan(user);
    return Optional.of(user.toBuilder().role(role).updatedAt(now).build());
  }

  /**
   * The user under a ban, which replaces any earlier one. With no length it lasts until it is
   * lifted.
   */
  public User ban(User user, String reason, @Nullable Duration length) {
    Fields.checkAll(
        () -> reason(reason),
        () -> {
          if (length != null && (length.toSeconds() < 1 || length.compareTo(LONGEST_BAN) > 0)) {
            throw Refusal.invalid(
                "duration_hours", "must be above 0, and at most " + LONGEST_BAN.toHours());
          }
        });
    requireOtherThan(user);
    // The same ban again changes nothing, so that a retry does not prolong it.
    if (user.isBannedAt(now) && isSame(user.ban().orElseThrow(), reason(reason), length)) {
      return user;
    }
    var end = length == null ? null : now.plus(length).truncatedTo(ChronoUnit.MICROS);
    return user.toBuilder()
        .ban(SiteBan.builder().reason(reason(reason)).createdAt(now).expiresAt(end).build())
        .build();
  }

  private static boolean isSame(SiteBan ban, String reason, @Nullable Duration length) {
    var lasts = ban.expiresAt().map(until -> Duration.between(ban.createdAt(), until));
    return ban.reason().equals(reason) && lasts.equals(Optional.ofNullable(length));
  }
}
