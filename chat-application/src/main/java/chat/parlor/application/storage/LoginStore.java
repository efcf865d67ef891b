package chat.parlor.application.storage;

import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Port: logins, and the networks that they came from. Expired logins are found too. */
public interface LoginStore {
  void insert(Login login, String refreshTokenHash);

  Optional<Login> find(LoginId id);

  Optional<Login> findByRefreshToken(String refreshTokenHash);

  /** Stores a new last use and expiry. A login that was deleted stays deleted. */
  void prolong(Login login);

  /** Notes for good that no token of this login may renew itself. */
  void barRenewal(LoginId id);

  boolean isRenewalBarred(LoginId id);

  void delete(LoginId id);

  /** In any order. */
  List<Login> ofUser(UserId user);

  /** Whether the user has signed in from this network, which is an opaque key. */
  boolean knowsNetwork(UserId user, String network);

  /** Notes a signing-in, and forgets all but the {@code keep} networks that were used last. */
  void rememberNetwork(UserId user, String network, Instant now, int keep);
}
