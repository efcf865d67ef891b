package chat.parlor.domain.user;

/** Whom a privacy setting admits. */
public enum Circle {
  EVERYONE,
  /** Those whom the user has made contacts. Having the user as one's own contact is not enough. */
  CONTACTS,
  NOBODY
}
