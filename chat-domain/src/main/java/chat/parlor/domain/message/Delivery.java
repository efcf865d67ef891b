package chat.parlor.domain.message;

/**
 * How far a message has come, with the member other than its sender who is furthest along. Later
 * releases may add states.
 */
public enum Delivery {
  /** It is stored, and no other member's marker has reached it. */
  SENT,
  /**
   * Another member's delivery marker has reached it, and nobody's read marker but perhaps the
   * sender's.
   */
  DELIVERED,
  /** Another member's read marker has reached it. */
  READ
}
