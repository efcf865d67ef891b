package chat.parlor.application.room;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The limits of a new invite link. Immutable. */
public final class LinkOptions {
  private final @Nullable Instant expiresAt;
  private final @Nullable Duration expiresIn;
  private final @Nullable Integer maxUses;

  private LinkOptions(
      @Nullable Instant expiresAt, @Nullable Duration expiresIn, @Nullable Integer maxUses) {
    this.expiresAt = expiresAt;
    this.expiresIn = expiresIn;
    this.maxUses = maxUses;
  }

  /** A link that works until it is revoked. */
  public static LinkOptions unlimited() {
    return new LinkOptions(null, null, null);
  }

  /** It stops working at this time, which must be in the future. */
  public LinkOptions withExpiresAt(@Nullable Instant time) {
    return new LinkOptions(time, null, maxUses);
  }

  /** It stops working this long after it is made, by Parlor's clock. It replaces a set time. */
  public LinkOptions withExpiresIn(@Nullable Duration life) {
    return new LinkOptions(null, life, maxUses);
  }

  /** It lets this many in, at least 1. */
  public LinkOptions withMaxUses(@Nullable Integer uses) {
    return new LinkOptions(expiresAt, expiresIn, uses);
  }

  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }

  public Optional<Duration> expiresIn() {
    return Optional.ofNullable(expiresIn);
  }

  public Optional<Integer> maxUses() {
    return Optional.ofNullable(maxUses);
  }
}
