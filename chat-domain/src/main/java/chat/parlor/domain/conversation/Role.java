package chat.parlor.domain.conversation;

/**
 * A member's rank. Both sides of a direct conversation are plain members. Later releases may add
 * roles.
 */
public enum Role {
  /**
   * A room has exactly one, who changes roles and may delete it, and cannot leave or be removed.
   */
  OWNER,
  /**
   * Edits the room, lets people in, removes and bans plain members, and pins or deletes any
   * message.
   */
  ADMIN,
  /** Reads, reacts, and posts anywhere but in a channel. Whoever joins a room starts as this. */
  MEMBER;

  /** Whether this is the owner or an admin. */
  public boolean isStaff() {
    return this == OWNER || this == ADMIN;
  }
}
