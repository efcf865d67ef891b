package chat.parlor.application.internal.account;

import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.UserId;
import java.util.Optional;
import java.util.function.Supplier;

/** That someone gave a user's password. It holds only until the password changes. */
public final class Proof {
  private final UserId user;
  private final String passwordHash;
  private final Supplier<Refusal> refusal;

  Proof(UserId user, String passwordHash, Supplier<Refusal> refusal) {
    this.user = user;
    this.passwordHash = passwordHash;
    this.refusal = refusal;
  }

  UserId user() {
    return user;
  }

  /**
   * Locks the account. It refuses, as for a wrong password, if that has changed since the check.
   */
  public Account lock(Batch batch) {
    return batch
        .accounts()
        .lock(user)
        .filter(account -> batch.accounts().passwordHash(user).equals(Optional.of(passwordHash)))
        .orElseThrow(refusal);
  }
}
