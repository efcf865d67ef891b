package chat.parlor.application;

/** How the things that a Parlor depends on are doing, at one moment. */
public interface Health {
  /** The state of one of them. */
  enum State {
    UP,
    DOWN,
    /** This Parlor was built without it. */
    OFF
  }

  State storage();

  /** While it is down, all is still stored and delivered, so it has no say in readiness. */
  State backplane();

  /** Whether the storage is up, and this Parlor is not closing. */
  boolean isReady();
}
