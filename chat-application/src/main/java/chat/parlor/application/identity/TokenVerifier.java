package chat.parlor.application.identity;

import chat.parlor.domain.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Port: the signatures of tokens that someone else issues. Thread-safe. It is called on callers'
 * threads, and may block for a few seconds. It judges no claim: Parlor itself checks the issuer,
 * the audience, the subject and the times.
 */
public interface TokenVerifier {
  /**
   * The claims of a token that the issuer signed. Empty for any other text.
   *
   * @param now Parlor's time, by which to age whatever keys are kept
   * @throws Refusal of the kind {@code UNAVAILABLE} if the keys cannot be had, so that it cannot
   *     tell
   */
  Optional<Claims> verify(String token, Instant now);

  /** What a token says, by the names that JWT and OpenID Connect give to claims. */
  interface Claims {
    /** The claim with this name. Empty if it is missing, or is no string. */
    Optional<String> text(String name);

    /** A claim that is one string or a list of them. Empty if it is anything else. */
    List<String> texts(String name);

    /**
     * The claim with this name, read as seconds since 1970. Empty if it is missing, or is no time.
     */
    Optional<Instant> time(String name);
  }
}
