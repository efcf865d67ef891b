package chat.parlor.application.limit;

import java.time.Duration;

/**
 * A kind of request that is counted apart from the others. Later releases may add kinds.
 *
 * <p>Those that are counted by address leave room for several hundred people behind one.
 */
public enum Limit {
  /** Signing in, and whatever else hashes a password. */
  LOGIN(1_000, Duration.ofMinutes(10)),
  /** Signing up for an account, counted by address. */
  REGISTRATION(1_000, Duration.ofHours(1)),
  /** Refreshing a login, and ending it. */
  REFRESH(3_000, Duration.ofMinutes(10)),
  /** Resetting a password and verifying an email address, with asking for either mail. */
  RESET(1_000, Duration.ofHours(1)),
  /** New messages, sent or forwarded. */
  SENDING(600, Duration.ofMinutes(1)),
  /** Typing, and read and delivery markers, which a client sends with no person asking. */
  SIGNALS(6_000, Duration.ofMinutes(1)),
  /** Uploads and downloads by link, which carry no token. */
  FILES(30_000, Duration.ofMinutes(5)),
  /** All else, and every request whose token is refused. */
  GENERAL(2_000, Duration.ofMinutes(1));

  private final int count;
  private final Duration period;

  Limit(int count, Duration period) {
    this.count = count;
    this.period = period;
  }

  /**
   * The rate that holds unless {@link LimitOptions#withRate} sets another. Later releases may
   * change it.
   */
  public Rate defaultRate() {
    return new Rate(count, period);
  }
}
