package chat.parlor.domain.user;

/**
 * A user's standing in the whole of a Parlor, as against their role in one room. Later releases may
 * add roles.
 */
public enum SiteRole {
  /** Has no powers but those of their roles in rooms. Every user starts as this. */
  USER,
  /**
   * May also manage users, delete any room, and read the statistics and the audit trail. It opens
   * no conversation that they are not in.
   */
  ADMIN
}
