package chat.parlor.application.internal.user;

import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.file.AvatarChange;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.notice.Portrait;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Profiles;

/** An update to a user's profile, ready for the writer. */
public record ProfileChange(UserId user, ProfileUpdate update, AvatarChange avatar) {

  /** Checks any image that it names. Never call it on the writer. */
  public static ProfileChange prepare(Core core, Filing filing, UserId user, ProfileUpdate update) {
    return new ProfileChange(
        user, update, AvatarChange.to(update.avatarUrl().orElse(null), user, core, filing));
  }

  /** It refuses before it writes, so call it after any other rule. */
  public Portrait apply(Batch batch) {
    var before = Portraits.lock(batch, user);
    var wanted = Profiles.checked(updated(before.user()));
    if (batch
        .users()
        .findByUsername(wanted.username())
        .filter(holder -> !holder.id().equals(user))
        .isPresent()) {
      throw Refusals.usernameTaken();
    }
    if (!wanted.avatarUrl().equals(before.user().avatarUrl())) avatar.apply(batch, user.value());
    batch.privacy().save(user, updated(before.exposure().privacy()));
    return Portraits.save(
        batch,
        before,
        wanted.equals(before.user()) ? wanted : wanted.toBuilder().updatedAt(batch.now()).build());
  }

  private User updated(User profile) {
    var wanted = profile.toBuilder();
    update.username().ifPresent(wanted::username);
    update.displayName().ifPresent(wanted::displayName);
    if (update.setsBio()) wanted.bio(update.bio().orElse(null));
    if (update.setsAvatarUrl()) wanted.avatarUrl(update.avatarUrl().orElse(null));
    return wanted.build();
  }

  private Privacy updated(Privacy privacy) {
    var wanted = privacy.toBuilder();
    update.directMessagesFrom().ifPresent(wanted::directMessagesFrom);
    update.invitesFrom().ifPresent(wanted::invitesFrom);
    update.lastSeenShownTo().ifPresent(wanted::lastSeenShownTo);
    update.avatarShownTo().ifPresent(wanted::avatarShownTo);
    return wanted.build();
  }
}
