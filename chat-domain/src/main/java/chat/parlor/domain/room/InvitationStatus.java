package chat.parlor.domain.room;

/**
 * What became of an invitation. It changes once, from {@code PENDING}. Later releases may add
 * statuses.
 */
public enum InvitationStatus {
  /** Nobody has answered or revoked it. It may have expired. */
  PENDING,
  /** The invitee came in, by this invitation or another way. */
  ACCEPTED,
  /** The invitee said no. They can be invited again. */
  DECLINED,
  /**
   * It was withdrawn, its inviter lost the right to invite, either blocked the other, the invitee
   * was banned, or the room was deleted.
   */
  REVOKED
}
