package chat.parlor.domain.admin;

/** What an entry of the audit trail records. Later releases may add actions. */
public enum AuditAction {
  /** An administrator or the host made a user with an account. The detail is their role. */
  USER_CREATED,
  /** A user was given another site role, which is the detail. */
  ROLE_CHANGED,
  /** A user was banned from the site. The detail is the reason. */
  USER_BANNED,
  /** A ban from the site was lifted before it ran out. */
  USER_UNBANNED,
  /** A user was deleted, by an administrator, by the host or by themselves. */
  USER_DELETED,
  /**
   * A room was deleted by an administrator or the host. An owner's own deleting is not recorded.
   */
  ROOM_DELETED
}
