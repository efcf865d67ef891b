package chat.parlor.application.internal.expiry;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.storage.ExpiryStore;
import chat.parlor.domain.Refusal;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;

/**
 * Deletes expired logins, mail tokens, invitations and invite links, a few at a time. Each step
 * waits its turn among the other writes. It keeps no record of its own, so it can stop at any
 * point, and several nodes can sweep at once.
 */
public final class ExpirySweep {
  /** How often {@link #tick} should be called. */
  public static final Duration TICK = Duration.ofMillis(500);

  private static final System.Logger LOG = System.getLogger(ExpirySweep.class.getName());
  private static final Duration REST = Duration.ofMinutes(10);

  /** About as much work as one full batch of sends. */
  private static final int ROWS_AT_A_TIME = 250;

  /** A login or token is refused alike once it is gone, so this is only for nodes' clocks. */
  private static final Duration SECRETS_KEPT = Duration.ofMinutes(1);

  /** Whoever comes late is told that it expired, and not that there is no such thing. */
  private static final Duration INVITATIONS_KEPT = Duration.ofDays(30);

  private final Core core;
  private Instant lastBegun;
  private volatile boolean sweeping;

  public ExpirySweep(Core core) {
    this.core = core;
    lastBegun = core.now();
  }

  /** Starts a sweep if one is due. Call it from one thread. It does not wait. */
  public void tick() {
    var now = core.now();
    // A clock that is set back must not put off the next sweep by as much.
    if (sweeping || Duration.between(lastBegun, now).abs().compareTo(REST) < 0) return;
    lastBegun = now;
    sweeping = true;
    step(now);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback takes failures too.
  private void step(Instant now) {
    core.writer()
        .<Boolean>upkeep(
            batch -> {
              boolean hasTurn = batch.takeTurn();
              return () -> hasTurn && batch.has(ExpiryStore.class) && deleteSome(batch, now);
            })
        .whenComplete(
            (more, failure) -> {
              if (failure == null && more) {
                step(now);
                return;
              }
              sweeping = false;
              // An outage has been logged where it was met.
              if (failure != null && !(failure instanceof Refusal)) {
                LOG.log(Level.ERROR, "Sweeping failed, and will be tried again.", failure);
              }
            });
  }

  /** True if there may be more. */
  private static boolean deleteSome(Stores stores, Instant now) {
    var expired = stores.expired();
    int left = ROWS_AT_A_TIME;
    left -= expired.deleteLogins(now.minus(SECRETS_KEPT), left);
    if (left > 0) left -= expired.deleteMailTokens(now.minus(SECRETS_KEPT), left);
    if (left > 0) left -= expired.deleteInvitations(now.minus(INVITATIONS_KEPT), left);
    if (left > 0) left -= expired.deleteInviteLinks(now.minus(INVITATIONS_KEPT), left);
    return left == 0;
  }
}
