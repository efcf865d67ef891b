package chat.parlor.domain.user;

/** Whom a privacy setting admits. Later releases may add circles. */
public enum Circle {
  /** Every user. A block still stops messages and invitations, and hides presence. */
  EVERYONE,
  /** Those whom the user has made contacts. Having the user as one's own contact is not enough. */
  CONTACTS,
  /** No other user, not even an administrator. */
  NOBODY
}
