package chat.parlor.application.internal.user;

import chat.parlor.application.internal.core.Presences;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.notice.Portrait;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;

/**
 * Every change to a profile, its privacy or its lists goes through here, so that the right people
 * hear of it.
 */
public final class Portraits {
  private Portraits() {}

  /** Locks a user, who must not be deleted, and gives them as they are before a change. */
  public static Portrait lock(Batch batch, UserId id) {
    var user =
        batch
            .users()
            .lock(id)
            .filter(found -> !found.isDeleted())
            .orElseThrow(Refusals::userNotFound);
    return new Portrait(user, Regards.exposure(batch, id));
  }

  /**
   * Stores the user as they now are, and announces that with whatever else has been stored since
   * {@code before}.
   */
  public static Portrait save(Batch batch, Portrait before, User user) {
    if (!user.equals(before.user())) batch.users().update(user);
    var after = new Portrait(user, Regards.exposure(batch, user.id()));
    if (after.equals(before)) return after;
    var memberships = batch.memberships().ofUser(user.id());
    batch.announce(
        new Notice.PortraitChanged(before, after, memberships, Presences.stored(batch, user.id())));
    return after;
  }
}
