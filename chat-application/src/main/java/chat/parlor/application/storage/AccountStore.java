package chat.parlor.application.storage;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** Port: accounts and their password hashes. */
public interface AccountStore {
  /** Fails if the email is taken. */
  void insert(Account account, String passwordHash);

  Optional<Account> find(UserId user);

  /** Compares exactly: emails are in lower case already. */
  Optional<Account> findByEmail(String email);

  Optional<String> passwordHash(UserId user);

  /**
   * Finds an account, and holds it until the transaction ends. Every change to an account, or to
   * what belongs to it, begins so: that is what orders the changes of several nodes.
   */
  Optional<Account> lock(UserId user);

  /** Fails if the email is taken. */
  void update(Account account);

  void setPasswordHash(UserId user, String passwordHash);

  /** Deletes an account with its logins, networks, mail tokens and second factor. */
  void delete(UserId user);
}
