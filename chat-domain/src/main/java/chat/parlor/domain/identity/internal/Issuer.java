package chat.parlor.domain.identity.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.user.internal.ExternalId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** An outside issuer that is believed, and the audience by which its tokens name this Parlor. */
public record Issuer(String name, String audience) {
  private static final Pattern NAME = Pattern.compile("[^\\p{Z}\\p{C}]{1,255}");
  private static final int MAX_SUBJECT_LENGTH = 255;

  /** How far the issuer's clock may be ahead. Expiry has no such allowance. */
  private static final Duration LEEWAY = Duration.ofSeconds(60);

  public Issuer {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("The issuer must be 1 to 255 characters, with no space.");
    }
    if (audience.isBlank()) throw new IllegalArgumentException("The audience must not be blank.");
  }

  /** Refuses a token of another issuer, or one that was meant for another service. */
  public void requireAddressed(Optional<String> issuer, List<String> audiences) {
    if (!issuer.equals(Optional.of(name))) throw refused("has another issuer (iss)");
    if (!audiences.contains(audience)) throw refused("is meant for another audience (aud)");
  }

  /** Refuses a token whose time of issue, or of first use, is yet to come. */
  public void requireBegun(Optional<Instant> start, Instant now) {
    if (start.filter(now.plus(LEEWAY)::isBefore).isPresent()) {
      throw refused("is not valid yet (nbf, iat)");
    }
  }

  /** The expiry of a token that has one, and has not reached it. */
  public Instant requireUnexpired(Optional<Instant> expiry, Instant now) {
    var end = expiry.orElseThrow(() -> refused("has no expiry (exp)"));
    if (!now.isBefore(end)) throw Refusals.tokenExpired();
    return end;
  }

  /** The id under which the user with this subject is kept. */
  public ExternalId identify(Optional<String> subject) {
    try {
      return ExternalId.issued(name, Text.required("sub", subject.orElse(""), MAX_SUBJECT_LENGTH));
    } catch (Refusal unfit) {
      throw refused("has no subject (sub) of 1 to 255 characters");
    }
  }

  // Only a token that the issuer signed gets this far, so its bearer may learn what is wrong.
  private static Refusal refused(String why) {
    return Refusal.of(Refusal.Kind.UNAUTHENTICATED, "invalid_token", "The token " + why + ".");
  }
}
