package chat.parlor.domain.room;

/** What became of an invitation. */
public enum InvitationStatus {
  PENDING,
  /** The invitee came in, by this invitation or another way. */
  ACCEPTED,
  DECLINED,
  /**
   * It was withdrawn, its inviter lost the right to invite, the invitee was banned, or the room was
   * deleted.
   */
  REVOKED
}
