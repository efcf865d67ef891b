package chat.parlor.domain.account.internal;

import java.time.Duration;

/**
 * How often a secret may be given wrongly. Each network has a count of its own. Those from which
 * the owner has never signed in also share one, so many strangers together cannot go on guessing,
 * and still do not keep the owner out.
 */
public enum GuessLimit {
  /** Both counts lapse together, so one network alone never fills the shared one. */
  PASSWORD(10, 25, Duration.ofMinutes(15)),
  /** Six digits are few, and only one who has the password or a login gets to guess them. */
  ONE_TIME_CODE(5, 20, Duration.ofDays(1)),
  /** Counted apart, so that they still let the owner in while codes are locked. */
  RECOVERY_CODE(10, 25, Duration.ofMinutes(15));

  /** A network's count lapses this long after its last wrong guess. */
  public static final Duration NETWORK_MEMORY = Duration.ofMinutes(15);

  private final int perNetwork;
  private final int shared;
  private final Duration sharedMemory;

  GuessLimit(int perNetwork, int shared, Duration sharedMemory) {
    this.perNetwork = perNetwork;
    this.shared = shared;
    this.sharedMemory = sharedMemory;
  }

  public int perNetwork() {
    return perNetwork;
  }

  public int shared() {
    return shared;
  }

  public Duration sharedMemory() {
    return sharedMemory;
  }
}
