package chat.parlor.application.storage;

import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import java.util.Optional;

/** Port: logins. Expired ones are found too. */
public interface LoginStore {
  void insert(Login login, String refreshTokenHash);

  Optional<Login> find(LoginId id);

  Optional<Login> findByRefreshToken(String refreshTokenHash);

  /** Stores a new expiry. A login that was deleted stays deleted. */
  void prolong(Login login);

  void delete(LoginId id);
}
