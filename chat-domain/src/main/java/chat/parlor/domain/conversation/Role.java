package chat.parlor.domain.conversation;

/** A member's rank. Both sides of a direct conversation are plain members. */
public enum Role {
  /**
   * A room has exactly one, who changes roles and may delete it, and cannot leave or be removed.
   */
  OWNER(2),
  /**
   * Edits the room, lets people in, removes and bans plain members, and pins or deletes any
   * message.
   */
  ADMIN(1),
  MEMBER(0);

  private final int rank;

  Role(int rank) {
    this.rank = rank;
  }

  public boolean outranks(Role other) {
    return rank > other.rank;
  }

  /** Whether this is the owner or an admin. */
  public boolean isStaff() {
    return outranks(MEMBER);
  }
}
