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
}
