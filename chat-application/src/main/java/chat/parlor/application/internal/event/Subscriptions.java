package chat.parlor.application.internal.event;

import chat.parlor.application.event.Listener;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.hub.Mailbox;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Profiles;
import java.util.concurrent.atomic.AtomicBoolean;

/** Opens subscriptions. */
public final class Subscriptions {
  /** Another node may change one of the user's conversations just as they are read. */
  private static final int MAX_TRIES = 10;

  private final Core core;

  public Subscriptions(Core core) {
    this.core = core;
  }

  /**
   * This goes through the writer although it stores nothing. That gives it a place in the order of
   * changes: it starts from the memberships and the login as they are there, and gets all after.
   */
  public Subscription open(UserId user, Listener listener, SubscriptionOptions options) {
    var mailbox = core.hub().mailbox(user, options.isPassive(), listener);
    options.expiresAt().ifPresent(mailbox::expireAt);
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      if (core.writer()
          .run(user, Command.of(batch -> attach(batch, user, mailbox, options)))
          .get()) {
        return mailbox;
      }
    }
    throw Refusals.overloaded();
  }

  /** Gives what will say, after the commit, whether that worked. */
  private static AtomicBoolean attach(
      Batch batch, UserId user, Mailbox mailbox, SubscriptionOptions options) {
    Profiles.requireActive(batch.user(user), batch.now());
    if (mailbox.isExpiredAt(batch.now())) throw Refusals.tokenExpired();
    options.login().ifPresent(id -> mailbox.tieTo(liveLogin(batch, user, id)));
    var seats = batch.seats(user);
    var exposure = Regards.exposure(batch, user);
    var isAttached = new AtomicBoolean();
    batch.onCommit(audience -> isAttached.set(audience.attach(mailbox, seats, exposure)));
    return isAttached;
  }

  private static Login liveLogin(Batch batch, UserId user, LoginId id) {
    return batch
        .logins()
        .find(id)
        .filter(login -> login.userId().equals(user) && login.isLiveAt(batch.now()))
        .orElseThrow(Refusals::loginEnded);
  }
}
