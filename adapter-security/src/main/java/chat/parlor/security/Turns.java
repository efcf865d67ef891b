package chat.parlor.security;

import chat.parlor.domain.Refusal;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets a few callers work at once and a few more wait, in order. The rest are refused at once. */
final class Turns {
  private final Semaphore admitted;
  private final Semaphore running;

  Turns(int maxRunning, int maxWaiting) {
    admitted = new Semaphore(maxRunning + maxWaiting);
    running = new Semaphore(maxRunning, true);
  }

  <T> T take(Supplier<T> work) {
    if (!admitted.tryAcquire()) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "overloaded",
          "Too many passwords are being checked. Try again shortly.");
    }
    // The wait is bounded by the length of the line, so an interrupt is left for the caller.
    running.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      running.release();
      admitted.release();
    }
  }
}
