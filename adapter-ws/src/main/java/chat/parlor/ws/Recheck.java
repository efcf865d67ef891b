package chat.parlor.ws;

import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.HostCaller;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Asks the host from time to time whether one socket's user is still signed in. */
final class Recheck {
  private static final Duration ASK_EVERY = Duration.ofSeconds(30);
  private static final Duration MAX_WAIT = Duration.ofSeconds(40);

  private final HostCaller caller;
  private final Timing timing;
  private final Executor executor;
  private final Consumer<Closing> close;
  private boolean asking;
  private long since;

  Recheck(HostCaller caller, Timing timing, Executor executor, Consumer<Closing> close) {
    this.caller = caller;
    this.timing = timing;
    this.executor = executor;
    this.close = close;
    since = timing.now();
  }

  /** Never waits for the host, since one thread looks after all sockets. */
  void check() {
    if (isOverdue()) {
      close.accept(Closing.UNCONFIRMED);
    } else if (claimTurn()) {
      executor.execute(this::ask);
    }
  }

  private void ask() {
    // Its turn may come after the socket was given up.
    if (isOverdue()) return;
    try {
      if (caller.isStillSignedIn()) {
        confirm();
      } else {
        close.accept(Closing.LOGIN_ENDED);
      }
    } catch (Refusal refusal) {
      boolean isOutage = refusal.kind() == Refusal.Kind.UNAVAILABLE;
      close.accept(isOutage ? Closing.UNCONFIRMED : Closing.LOGIN_ENDED);
    }
  }

  private synchronized boolean isOverdue() {
    return asking && timing.hasPassed(MAX_WAIT, since);
  }

  private synchronized boolean claimTurn() {
    if (asking || !timing.hasPassed(ASK_EVERY, since)) return false;
    asking = true;
    since = timing.now();
    return true;
  }

  private synchronized void confirm() {
    asking = false;
  }
}
