package chat.parlor.application.account;

/**
 * Port: one-way hashing of passwords. Called on callers' threads, many at once. Hashing is slow by
 * design, so an adapter bounds how many run together and refuses the rest as {@code overloaded}.
 */
public interface PasswordHasher {
  /** A salted hash in which every character of the password counts, however long it is. */
  String hash(String password);

  /** Whether {@code hash} was made from {@code password}. */
  boolean matches(String password, String hash);
}
