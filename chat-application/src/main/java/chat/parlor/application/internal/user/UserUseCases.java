package chat.parlor.application.internal.user;

import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.user.Users;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.DisplayName;
import chat.parlor.domain.user.internal.ExternalId;
import java.util.Optional;

/** The host's side of users. */
public final class UserUseCases implements Users {
  private final Core core;

  public UserUseCases(Core core) {
    this.core = core;
  }

  @Override
  public User ensure(String externalId, String name) {
    var id = new ExternalId(externalId);
    var displayName = DisplayName.nearest(name);
    return find(externalId)
        .orElseGet(
            () ->
                core.writer()
                    .run(
                        null,
                        Command.of(
                            batch -> NewUsers.findOrInsert(batch, id, displayName, displayName))));
  }

  @Override
  public Optional<User> find(String externalId) {
    var id = new ExternalId(externalId);
    return core.read(stores -> stores.users().findByExternalId(id.value()));
  }

  @Override
  public User get(UserId id) {
    return core.read(stores -> stores.user(id));
  }
}
