package chat.parlor.application.storage;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** Port: accounts and their password hashes. */
public interface AccountStore {
  /** Stores a new account of a user who exists. Fails if the email is taken. */
  void insert(Account account, String passwordHash);

  /** The user's account, without a lock. Empty if they have none. */
  Optional<Account> find(UserId user);

  /**
   * The account with this email, not a pending one. It compares exactly: emails are in lower case
   * already.
   */
  Optional<Account> findByEmail(String email);

  /** The hash that was last stored, unchanged. Empty if the user has no account. */
  Optional<String> passwordHash(UserId user);

  /**
   * Finds an account, and holds it until the transaction ends. Every change to an account, or to
   * what belongs to it, begins so: that is what orders the changes of several nodes.
   */
  Optional<Account> lock(UserId user);

  /**
   * Stores all the fields of an account, and leaves its password hash. Fails if the email is taken.
   */
  void update(Account account);

  /** Replaces the hash of an account that is locked, and ends no login by itself. */
  void setPasswordHash(UserId user, String passwordHash);

  /** Deletes an account with its logins, networks, mail tokens and second factor. */
  void delete(UserId user);
}
