package chat.parlor.application.storage;

/** The storage could not do its job. The message is one plain line, with no user's text in it. */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What the failure means for the data. Later releases may add reasons. */
  public enum Reason {
    /** It cannot be used just now. Nothing was stored. */
    UNAVAILABLE,
    /** Too much is waiting for it. Nothing was tried. */
    OVERLOADED,
    /** A commit was begun and not confirmed, so it may or may not be stored. */
    OUTCOME_UNKNOWN
  }

  private final Reason reason;

  /**
   * Reports a failure, with one line for the operator. It takes no cause, since a driver's
   * exception can quote users' text.
   */
  public StorageException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** What the failure means for the data, which decides the refusal that the caller gets. */
  public Reason reason() {
    return reason;
  }
}
