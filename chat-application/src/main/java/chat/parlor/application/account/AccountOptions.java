package chat.parlor.application.account;

import chat.parlor.domain.account.internal.PasswordPolicy;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns accounts on, and says how they work. Immutable. */
public final class AccountOptions {
  private static final int MIN_SECRET_LENGTH = 32;

  private final PasswordHasher hasher;
  private final TokenFormat tokens;
  private final PasswordPolicy policy;
  private final @Nullable String secret;

  private AccountOptions(
      PasswordHasher hasher, TokenFormat tokens, PasswordPolicy policy, @Nullable String secret) {
    this.hasher = Objects.requireNonNull(hasher, "hasher");
    this.tokens = Objects.requireNonNull(tokens, "tokens");
    this.policy = policy;
    this.secret = secret;
  }

  /** Passwords of at least 8 characters, and a signing secret that is made once and stored. */
  public static AccountOptions of(PasswordHasher hasher, TokenFormat tokens) {
    return new AccountOptions(hasher, tokens, new PasswordPolicy(8), null);
  }

  /**
   * Sets the least length of new passwords.
   *
   * @throws IllegalArgumentException unless it is from 1 to 256
   */
  public AccountOptions withPasswordMinLength(int length) {
    return new AccountOptions(hasher, tokens, new PasswordPolicy(length), secret);
  }

  /**
   * Signs access tokens with this secret, and stores none.
   *
   * @throws IllegalArgumentException if it has fewer than 32 characters
   */
  public AccountOptions withSigningSecret(String value) {
    if (value.length() < MIN_SECRET_LENGTH) {
      throw new IllegalArgumentException(
          "The signing secret must have at least " + MIN_SECRET_LENGTH + " characters.");
    }
    return new AccountOptions(hasher, tokens, policy, value);
  }

  public PasswordHasher hasher() {
    return hasher;
  }

  public TokenFormat tokens() {
    return tokens;
  }

  public int passwordMinLength() {
    return policy.minLength();
  }

  public Optional<String> signingSecret() {
    return Optional.ofNullable(secret);
  }
}
