package chat.parlor.application;

/** How the things that a Parlor depends on are doing, at one moment. */
public interface Health {
  /** The state of one of them. Later releases may add states. */
  enum State {
    /** It answers. */
    UP,
    /** It does not answer just now. */
    DOWN,
    /** This Parlor was built without it. */
    OFF
  }

  /** {@code UP} if the storage has just answered a read, and otherwise {@code DOWN}. */
  State storage();

  /**
   * Whether the backplane has lately answered, or {@code OFF} if there is none. While it is down,
   * all is still stored and delivered, so it has no say in readiness.
   */
  State backplane();

  /** Whether the storage is up, and this Parlor is not closing. */
  boolean isReady();
}
