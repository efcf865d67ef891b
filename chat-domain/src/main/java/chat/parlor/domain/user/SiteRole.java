package chat.parlor.domain.user;

/** A user's standing in the whole of a Parlor, as against their role in one room. */
public enum SiteRole {
  USER,
  ADMIN
}
