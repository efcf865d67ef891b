package chat.parlor.application.internal.user;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.DisplayName;
import chat.parlor.domain.user.internal.ExternalId;
import chat.parlor.domain.user.internal.Username;
import org.jspecify.annotations.Nullable;

/** Makes users, for the host and for those who register. */
public final class NewUsers {
  private static final int SMALL_SUFFIXES = 9;

  private NewUsers() {}

  /** The user with this id, or a new one with the free username that is nearest to the handle. */
  public static User findOrInsert(
      Batch batch, ExternalId id, DisplayName handle, DisplayName name) {
    return batch
        .users()
        .findByExternalId(id.value())
        .orElseGet(() -> insert(batch, freeUsername(batch, handle), name, id));
  }

  /** Stores a user whose username the caller has found to be free. */
  public static User insert(
      Batch batch, Username username, DisplayName name, @Nullable ExternalId externalId) {
    var now = batch.now();
    var user =
        User.builder()
            .id(new UserId(batch.newId()))
            .number(batch.newNumber())
            .username(username.value())
            .displayName(name.value())
            .externalId(externalId == null ? null : externalId.value())
            .createdAt(now)
            .updatedAt(now)
            .build();
    batch.users().insert(user);
    return user;
  }

  public static boolean isTaken(Stores stores, Username username) {
    return stores.users().findByUsername(username.value()).isPresent();
  }

  /** Tries ada, ada-2, ada-3. For a very common name it jumps ahead, rather than try thousands. */
  public static Username freeUsername(Batch batch, DisplayName name) {
    var wanted = Username.nearest(name);
    var candidate = wanted;
    for (int suffix = 2; isTaken(batch, candidate); suffix++) {
      candidate = wanted.numbered(suffix <= SMALL_SUFFIXES ? suffix : batch.newNumber());
    }
    return candidate;
  }
}
