package chat.parlor.application.account;

import chat.parlor.domain.account.internal.PasswordPolicy;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns accounts on, and says how they work. Immutable. */
public final class AccountOptions {
  private static final int MIN_SECRET_LENGTH = 32;

  private final PasswordHasher hasher;
  private final TokenFormat tokens;
  private final Choices choices;

  private AccountOptions(PasswordHasher hasher, TokenFormat tokens, Choices choices) {
    this.hasher = Objects.requireNonNull(hasher, "hasher");
    this.tokens = Objects.requireNonNull(tokens, "tokens");
    this.choices = choices;
  }

  /**
   * Open registration, passwords of at least 8 characters, and a signing secret that is made once
   * and stored. No mail, and no second factor.
   */
  public static AccountOptions of(PasswordHasher hasher, TokenFormat tokens) {
    return new AccountOptions(hasher, tokens, new Choices());
  }

  /**
   * Sets the least length of new passwords.
   *
   * @throws IllegalArgumentException unless it is from 1 to 256
   */
  public AccountOptions withPasswordMinLength(int length) {
    return with(copy -> copy.policy = new PasswordPolicy(length));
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
    return with(copy -> copy.secret = value);
  }

  /** Says whether anyone may {@linkplain Accounts#register register}. */
  public AccountOptions withOpenRegistration(boolean open) {
    return with(copy -> copy.openRegistration = open);
  }

  /**
   * Turns on mail. Its links are {@code publicUrl} followed by {@code /#/verify-email?token=} or
   * {@code /#/reset-password?token=} and a token.
   *
   * @throws IllegalArgumentException unless the URL is absolute, with no query or fragment
   */
  public AccountOptions withMail(Mailer mailer, URI publicUrl) {
    Objects.requireNonNull(mailer, "mailer");
    if (!publicUrl.isAbsolute()
        || publicUrl.getQuery() != null
        || publicUrl.getFragment() != null) {
      throw new IllegalArgumentException(
          "The public URL must be like https://chat.example.com, with no query or fragment.");
    }
    return with(
        copy -> {
          copy.mailer = mailer;
          copy.publicUrl = publicUrl;
        });
  }

  /** Says whether signing in needs a verified email. That in turn needs {@link #withMail}. */
  public AccountOptions withRequireVerifiedEmail(boolean required) {
    return with(copy -> copy.requiresVerifiedEmail = required);
  }

  /** Lets users set up a {@link SecondFactor}. */
  public AccountOptions withOneTimeCodes(OneTimeCodes codes) {
    return with(copy -> copy.codes = Objects.requireNonNull(codes, "codes"));
  }

  /** What hashes new passwords, and checks those that are given. */
  public PasswordHasher hasher() {
    return hasher;
  }

  /** What signs and reads access tokens. */
  public TokenFormat tokens() {
    return tokens;
  }

  /** The least length of a new password, in code points. It is 8 unless one was set. */
  public int passwordMinLength() {
    return choices.policy.minLength();
  }

  /** The secret that signs tokens. Empty if Parlor is to make one, and keep it in the database. */
  public Optional<String> signingSecret() {
    return Optional.ofNullable(choices.secret);
  }

  /** Whether anyone may register, as by default. Administrators can make accounts either way. */
  public boolean hasOpenRegistration() {
    return choices.openRegistration;
  }

  /** What sends links and notices. Empty if mail is off. */
  public Optional<Mailer> mailer() {
    return Optional.ofNullable(choices.mailer);
  }

  /** What the links in mails start with. Empty if mail is off. */
  public Optional<URI> publicUrl() {
    return Optional.ofNullable(choices.publicUrl);
  }

  /** Whether signing in needs a verified email. By default it does not. */
  public boolean requiresVerifiedEmail() {
    return choices.requiresVerifiedEmail;
  }

  /** What makes the codes of a second factor. Empty if users cannot set one up. */
  public Optional<OneTimeCodes> oneTimeCodes() {
    return Optional.ofNullable(choices.codes);
  }

  private AccountOptions with(Consumer<Choices> change) {
    var copy = choices.copy();
    change.accept(copy);
    return new AccountOptions(hasher, tokens, copy);
  }

  /** Changed only before the options that hold it are made. */
  private static final class Choices {
    private PasswordPolicy policy = new PasswordPolicy(8);
    private @Nullable String secret;
    private boolean openRegistration = true;
    private @Nullable Mailer mailer;
    private @Nullable URI publicUrl;
    private boolean requiresVerifiedEmail;
    private @Nullable OneTimeCodes codes;

    Choices copy() {
      var copy = new Choices();
      copy.policy = policy;
      copy.secret = secret;
      copy.openRegistration = openRegistration;
      copy.mailer = mailer;
      copy.publicUrl = publicUrl;
      copy.requiresVerifiedEmail = requiresVerifiedEmail;
      copy.codes = codes;

      return copy;
    }
  }
}
