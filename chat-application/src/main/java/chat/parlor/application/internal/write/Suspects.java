package chat.parlor.application.internal.write;

import chat.parlor.application.internal.Stores;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Profiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The users who may be banned or deleted. Only their commands pay for a look at the database, so a
 * send by anyone else costs no query for it.
 */
public final class Suspects {
  private final Set<UserId> users = ConcurrentHashMap.newKeySet();

  /** Those who are banned, and those who are deleted but still members somewhere. */
  public static List<UserId> barred(Stores stores) {
    var users = new ArrayList<>(stores.users().withBans());
    users.addAll(stores.erasures().unfinished());
    return users;
  }

  public void add(UserId user) {
    users.add(user);
  }

  /** The command, refused if its user turns out not to be free to act. */
  <T> Command<T> guard(UserId user, Command<T> command) {
    return batch -> {
      // Twice, as preparing may refuse by itself, and a command ahead in the batch may be the ban.
      requireFree(batch, user);
      var step = command.prepare(batch);
      return () -> {
        requireFree(batch, user);
        return step.get();
      };
    };
  }

  private void requireFree(Batch batch, UserId user) {
    if (users.contains(user)) Profiles.requireActive(batch.user(user), batch.now());
  }
}
