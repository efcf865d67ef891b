package chat.parlor.domain.user;

/** A user's standing in the whole of a Parlor, as against their role in one room. */
public enum SiteRole {
  USER,
  ADMIN;

  /** Whether this role is {@code least} or above it. */
  public boolean isAtLeast(SiteRole least) {
    return this == least || this == ADMIN;
  }
}
