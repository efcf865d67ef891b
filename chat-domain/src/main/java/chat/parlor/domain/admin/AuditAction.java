package chat.parlor.domain.admin;

/** What an entry of the audit trail records. Later releases may add actions. */
public enum AuditAction {
  USER_CREATED,
  ROLE_CHANGED,
  USER_BANNED,
  USER_UNBANNED,
  /** By an administrator, or by the user. */
  USER_DELETED,
  ROOM_DELETED
}
