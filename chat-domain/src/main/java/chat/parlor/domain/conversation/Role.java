package chat.parlor.domain.conversation;

/** A member's rank. Both sides of a direct conversation are plain members. */
public enum Role {
  /** A room has exactly one, who cannot leave it or be removed. */
  OWNER(2),
  /** Removes plain members, and deletes any message. */
  ADMIN(1),
  MEMBER(0);

  private final int rank;

  Role(int rank) {
    this.rank = rank;
  }

  public boolean outranks(Role other) {
    return rank > other.rank;
  }
}
