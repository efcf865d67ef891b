package chat.parlor.domain.user.internal;

import chat.parlor.domain.internal.AvatarUrl;
import chat.parlor.domain.internal.Fields;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.SiteBan;
import chat.parlor.domain.user.User;
import java.time.Instant;

/** What may become of a profile. */
public final class Profiles {
  private Profiles() {}

  /** The profile with its fields trimmed, or one refusal that names all that are wrong. */
  public static User checked(User user) {
    Fields.checkAll(
        () -> new Username(user.username()),
        () -> new DisplayName(user.displayName()),
        () -> Text.storable("bio", user.bio().orElse(""), 1_000),
        () -> user.avatarUrl().ifPresent(AvatarUrl::new));
    return user.toBuilder()
        .username(Text.trim(user.username()))
        .displayName(Text.trim(user.displayName()))
        .avatarUrl(user.avatarUrl().map(Text::trim).orElse(null))
        .build();
  }

  /** Whether a user may act, being neither deleted nor under a ban. */
  public static boolean isActive(User user, Instant now) {
    return !user.isDeleted() && !user.isBannedAt(now);
  }

  /** Refuses a user who may not act: one who is deleted, or under a ban. */
  public static User requireActive(User user, Instant now) {
    if (user.isDeleted()) throw Refusals.userNotFound();
    if (user.isBannedAt(now)) throw Refusals.accountBanned(user.ban().flatMap(SiteBan::expiresAt));
    return user;
  }

  /** All that is left of a deleted user. Nobody can choose a username with a colon in it. */
  public static User erased(User user, Instant now) {
    return User.builder()
        .id(user.id())
        .number(user.number())
        .username("deleted:" + user.number())
        .displayName("Deleted user")
        .isDeleted(true)
        .createdAt(user.createdAt())
        .updatedAt(now)
        .build();
  }

  /** A deleted user's privacy: nothing reaches them, and nothing is seen of them. */
  public static Privacy closed() {
    return Privacy.builder()
        .directMessagesFrom(Circle.NOBODY)
        .lastSeenShownTo(Circle.NOBODY)
        .avatarShownTo(Circle.NOBODY)
        .invitesFrom(Circle.NOBODY)
        .build();
  }
}
