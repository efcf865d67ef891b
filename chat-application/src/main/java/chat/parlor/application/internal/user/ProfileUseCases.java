package chat.parlor.application.internal.user;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.user.OwnProfile;
import chat.parlor.application.user.Profile;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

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
    return core.read(this::own);
  }

  @Override
  public OwnProfile update(ProfileUpdate update) {
    var change = ProfileChange.prepare(core, filing, user, update);
    return core.writer()
        .run(
            user,
            Command.of(
                batch -> {
                  change.apply(batch);
                  return own(batch);
                }));
  }

  private OwnProfile own(Stores stores) {
    return new Own(
        stores.user(user), Regards.toward(stores, user, user).privacy(), stores.account(user));
  }

  private record Own(User user, Privacy privacy, Optional<Account> account) implements OwnProfile {}
}
