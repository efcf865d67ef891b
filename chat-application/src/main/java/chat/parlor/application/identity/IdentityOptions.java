package chat.parlor.application.identity;

import chat.parlor.domain.identity.internal.Issuer;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Has Parlor accept the tokens of one outside issuer. Immutable. */
public final class IdentityOptions {
  private final Issuer issuer;
  private final TokenVerifier verifier;
  private final @Nullable String administrator;

  private IdentityOptions(Issuer issuer, TokenVerifier verifier, @Nullable String administrator) {
    this.issuer = issuer;
    this.verifier = Objects.requireNonNull(verifier, "verifier");
    this.administrator = administrator;
  }

  /**
   * Accepts tokens that pass the verifier, whose {@code iss} is exactly {@code issuer}, and whose
   * {@code aud} includes {@code audience}. The issuer is part of each user's identity, so a change
   * of it makes new users.
   *
   * @throws IllegalArgumentException if either is blank, or the issuer has a space or more than 255
   *     characters
   */
  public static IdentityOptions of(String issuer, String audience, TokenVerifier verifier) {
    return new IdentityOptions(new Issuer(issuer, audience), verifier, null);
  }

  /** Makes the user with this {@code sub} an administrator whenever they call. */
  public IdentityOptions withAdministrator(String subject) {
    return new IdentityOptions(issuer, verifier, Objects.requireNonNull(subject, "subject"));
  }

  /** What a token's {@code iss} must be, exactly. */
  public String issuer() {
    return issuer.name();
  }

  /** What a token's {@code aud} must include. */
  public String audience() {
    return issuer.audience();
  }

  /** What checks the issuer's signatures. */
  public TokenVerifier verifier() {
    return verifier;
  }

  /** The {@code sub} of the user who is made an administrator. Empty if nobody is. */
  public Optional<String> administrator() {
    return Optional.ofNullable(administrator);
  }
}
