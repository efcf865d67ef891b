package chat.parlor.application.room;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The limits of a new invite link. Null lifts one. Immutable. */
public final class InviteLinkOptions {
  private final @Nullable Instant expiresAt;
  private final @Nullable Duration expiresIn;
  private final @Nullable Integer maxUses;

  private InviteLinkOptions(
      @Nullable Instant expiresAt, @Nullable Duration expiresIn, @Nullable Integer maxUses) {
    this.expiresAt = expiresAt;
    this.expiresIn = expiresIn;
    this.maxUses = maxUses;
  }

  /** A link that works until it is revoked. */
  public static InviteLinkOptions unlimited() {
    return new InviteLinkOptions(null, null, null);
  }

  /** It stops working at this time, which must be in the future. It replaces a set life. */
  public InviteLinkOptions withExpiresAt(@Nullable Instant time) {
    return new InviteLinkOptions(time, null, maxUses);
  }

  /**
   * It stops working this long after it is made, by Parlor's clock: at least a second. It replaces
   * a set time.
   */
  public InviteLinkOptions withExpiresIn(@Nullable Duration life) {
    return new InviteLinkOptions(null, life, maxUses);
  }

  /** It lets this many in, at least 1. */
  public InviteLinkOptions withMaxUses(@Nullable Integer uses) {
    return new InviteLinkOptions(expiresAt, expiresIn, uses);
  }

  /** When it is to stop working. Empty if it has a set life instead, or neither. */
  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }

  /** How long it is to work. Empty if it has a set time instead, or neither. */
  public Optional<Duration> expiresIn() {
    return Optional.ofNullable(expiresIn);
  }

  /** How many times it may let someone in. Empty if there is no limit. */
  public Optional<Integer> maxUses() {
    return Optional.ofNullable(maxUses);
  }
}
