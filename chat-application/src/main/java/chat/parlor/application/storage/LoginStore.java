package chat.parlor.application.storage;

import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Port: logins, and the networks that they came from. Expired logins are found too. */
public interface LoginStore {
  /** Stores a new login, with the hash by which {@link #findByRefreshToken} finds it. */
  void insert(Login login, String refreshTokenHash);

  /** The login with this id. Empty once it is deleted. */
  Optional<Login> find(LoginId id);

  /** The login that was stored with exactly this hash. Empty once it is deleted. */
  Optional<Login> findByRefreshToken(String refreshTokenHash);

  /** Stores a new last use and expiry. A login that was deleted stays deleted. */
  void prolong(Login login);

  /** Notes for good that no token of this login may renew itself. */
  void barRenewal(LoginId id);

  /** Whether {@link #barRenewal} was called for this login. False if there is no such login. */
  boolean isRenewalBarred(LoginId id);

  /** Deletes a login, if it exists, so that none of its tokens works again. */
  void delete(LoginId id);

  /** All the user's logins, in any order. */
  List<Login> ofUser(UserId user);

  /** Whether the user has signed in from this network, which is an opaque key. */
  boolean knowsNetwork(UserId user, String network);

  /** Notes a signing-in, and forgets all but the {@code keep} networks that were used last. */
  void rememberNetwork(UserId user, String network, Instant now, int keep);
}
