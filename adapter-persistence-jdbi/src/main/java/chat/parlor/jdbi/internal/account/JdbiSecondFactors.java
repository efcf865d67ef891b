package chat.parlor.jdbi.internal.account;

import chat.parlor.application.storage.SecondFactorStore;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Second factors, in {@code parlor_second_factors} and {@code parlor_recovery_codes}. */
public final class JdbiSecondFactors implements SecondFactorStore {
  private final Handle handle;

  public JdbiSecondFactors(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void put(UserId user, String secret) {
    delete(user);
    handle.execute(
        "INSERT INTO parlor_second_factors (user_id, secret, last_step) VALUES (?, ?, 0)",
        user,
        secret);
  }

  @Override
  public Optional<String> secret(UserId user) {
    return handle
        .select("SELECT secret FROM parlor_second_factors WHERE user_id = ?", user)
        .mapTo(String.class)
        .findOne();
  }

  @Override
  public long lastStep(UserId user) {
    return handle
        .select("SELECT last_step FROM parlor_second_factors WHERE user_id = ?", user)
        .mapTo(Long.class)
        .findOne()
        .orElse(0L);
  }

  @Override
  public boolean useStep(UserId user, String secret, long step) {
    String sql =
        "UPDATE parlor_second_factors SET last_step = ? WHERE user_id = ? AND secret = ? AND last_step < ?";
    return handle.execute(sql, step, user, secret, step) > 0;
  }

  @Override
  public List<String> recoveryCodeHashes(UserId user) {
    return handle
        .select("SELECT code_hash FROM parlor_recovery_codes WHERE user_id = ?", user)
        .mapTo(String.class)
        .list();
  }

  @Override
  public void putRecoveryCodes(UserId user, List<String> hashes) {
    handle.execute("DELETE FROM parlor_recovery_codes WHERE user_id = ?", user);
    for (String hash : hashes) {
      handle.execute(
          "INSERT INTO parlor_recovery_codes (user_id, code_hash) VALUES (?, ?)", user, hash);
    }
  }

  @Override
  public boolean useRecoveryCode(UserId user, String hash) {
    String sql = "DELETE FROM parlor_recovery_codes WHERE user_id = ? AND code_hash = ?";
    return handle.execute(sql, user, hash) > 0;
  }

  @Override
  public void delete(UserId user) {
    handle.execute("DELETE FROM parlor_second_factors WHERE user_id = ?", user);
  }
}
