package chat.parlor.application.storage;

import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;

/** Port: the secrets of one-time codes, and the hashes of recovery codes. */
public interface SecondFactorStore {
  /** Takes the place of the user's secret, if any, and so deletes their recovery codes. */
  void put(UserId user, String secret);

  /** The secret that was last put, whether or not it is enabled yet. Empty if there is none. */
  Optional<String> secret(UserId user);

  /** The latest time step whose code was used, or 0. */
  long lastStep(UserId user);

  /** Moves the last step on. False if it is that far already, or the secret is another. */
  boolean useStep(UserId user, String secret, long step);

  /** The hashes of the user's unused recovery codes, in any order. */
  List<String> recoveryCodeHashes(UserId user);

  /** Takes the place of all the user's recovery codes. */
  void putRecoveryCodes(UserId user, List<String> hashes);

  /** Deletes a recovery code. False if there is none such. */
  boolean useRecoveryCode(UserId user, String hash);

  /** Deletes the secret and the recovery codes. */
  void delete(UserId user);
}
