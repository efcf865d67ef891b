package chat.parlor.application.room;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The limits of a new invite link. Immutable. */
public final class LinkOptions {
  private final @Nullable Instant expiresAt;
  private final @Nullable Integer maxUses;

  private LinkOptions(@Nullable Instant expiresAt, @Nullable Integer maxUses) {
    this.expiresAt = expiresAt;
    this.maxUses = maxUses;
  }

  /** A link that works until it is revoked. */
  public static LinkOptions unlimited() {
    return new LinkOptions(null, null);
  }

  /** It stops working at this time, which must be in the future. */
  public LinkOptions withExpiresAt(@Nullable Instant time) {
    return new LinkOptions(time, maxUses);
  }

  /** It lets this many in, at least 1. */
  public LinkOptions withMaxUses(@Nullable Integer uses) {
    return new LinkOptions(expiresAt, uses);
  }

  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }

  public Optional<Integer> maxUses() {
    return Optional.ofNullable(maxUses);
  }
}
