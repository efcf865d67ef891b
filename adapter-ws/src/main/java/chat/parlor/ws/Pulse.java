package chat.parlor.ws;

import java.time.Duration;

/** One socket's deadlines: when to ping it, and when to give it up. */
final class Pulse {
  private static final Duration PING_EVERY = Duration.ofSeconds(20);
  private static final Duration MAX_SILENCE = Duration.ofSeconds(50);
  private static final Duration MAX_CLOSING = Duration.ofSeconds(10);

  private final Timing timing;
  private long pingedAt;
  private long listeningSince;
  private boolean listening = true;
  private long closingSince;
  private volatile boolean closing;

  Pulse(Timing timing) {
    this.timing = timing;
    pingedAt = timing.now();
    listeningSince = pingedAt;
  }

  /** Silence counts from now. */
  synchronized void listen() {
    listening = true;
    listeningSince = timing.now();
  }

  /** Until the server listens again, the silence is its own doing and does not count. */
  synchronized void heard() {
    listening = false;
  }

  /** Gives the peer a last while to take what is left. Returns false if that had begun already. */
  synchronized boolean startClosing() {
    if (closing) return false;
    closingSince = timing.now();
    closing = true;
    return true;
  }

  boolean isClosing() {
    return closing;
  }

  synchronized boolean isOverdue() {
    if (closing) return timing.hasPassed(MAX_CLOSING, closingSince);
    return listening && timing.hasPassed(MAX_SILENCE, listeningSince);
  }

  /** Whether a ping is due, in which case the caller sends it. */
  synchronized boolean claimPing() {
    if (!timing.hasPassed(PING_EVERY, pingedAt)) return false;
    pingedAt = timing.now();
    return true;
  }
}
