package chat.parlor.application.event;

/** Why a subscription ended. Later releases may add reasons. */
public enum EndReason {
  /** Its owner closed it. */
  CLOSED,
  /** Parlor is stopping. */
  STOPPING,
  /** The login that it was tied to has ended, or its user was banned or deleted. */
  LOGIN_ENDED,
  /** The expiry that it was given has come. */
  EXPIRED,
  /**
   * Its listener fell 10,000 events, or about four million characters, behind. Subscribe again and
   * catch up.
   */
  TOO_SLOW,
  /** A change may have been stored that it was not told of. Subscribe again and catch up. */
  MISSED_EVENTS,
  /** Its listener threw. */
  LISTENER_FAILED
}
