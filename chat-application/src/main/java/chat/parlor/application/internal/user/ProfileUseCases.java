package chat.parlor.application.internal.user;

import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.file.AvatarChange;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.user.OwnProfile;
import chat.parlor.application.user.Profile;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Profiles;

/** One user's own profile. */
public final class ProfileUseCases implements Profile {
  private final Core core;
  private final Filing filing;
  private final UserId user;

  public ProfileUseCases(Core core, Filing filing, UserId user) {
    this.filing = filing;
    this.core = core;
    this.user = user;
  }

  @Override
  public OwnProfile get() {
    return core.read(
        stores -> new Own(stores.user(user), Regards.toward(stores, user, user).privacy()));
  }

  @Override
  public OwnProfile update(ProfileUpdate update) {
    var avatar = AvatarChange.to(update.avatarUrl().orElse(null), user, core, filing);
    return core.writer().run(user, Command.of(batch -> change(batch, update, avatar)));
  }

  private OwnProfile change(Batch batch, ProfileUpdate update, AvatarChange avatar) {
    var before = Portraits.lock(batch, user);
    var wanted = Profiles.checked(update.applyTo(before.user()));
    if (batch
        .users()
        .findByUsername(wanted.username())
        .filter(holder -> !holder.id().equals(user))
        .isPresent()) {
      throw Refusals.usernameTaken();
    }
    if (!wanted.avatarUrl().equals(before.user().avatarUrl())) avatar.apply(batch, user.value());
    var privacy = update.applyTo(before.exposure().privacy());
    batch.privacy().save(user, privacy);
    var changed =
        wanted.equals(before.user()) ? wanted : wanted.toBuilder().updatedAt(batch.now()).build();
    return new Own(Portraits.save(batch, before, changed).user(), privacy);
  }

  private record Own(User user, Privacy privacy) implements OwnProfile {}
}
