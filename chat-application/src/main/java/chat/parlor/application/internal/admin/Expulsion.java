package chat.parlor.application.internal.admin;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.user.UserId;

/** Ends all that a user has open, for a ban or a deletion. */
final class Expulsion {
  private Expulsion() {}

  static void of(Batch batch, UserId user) {
    batch.announce(audience -> audience.end(audience.mailboxesOf(user), EndReason.LOGIN_ENDED));
  }
}
