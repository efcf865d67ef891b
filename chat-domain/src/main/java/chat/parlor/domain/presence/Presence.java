package chat.parlor.domain.presence;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a user is online. Someone who is online has no "last seen". Immutable. */
public final class Presence {
  private static final Presence ONLINE = new Presence(true, null);

  private final boolean online;
  private final @Nullable Instant lastSeen;

  private Presence(boolean online, @Nullable Instant lastSeen) {
    this.online = online;
    this.lastSeen = lastSeen;
  }

  /** The presence of a user who is connected now. All such are equal. */
  public static Presence online() {
    return ONLINE;
  }

  /**
   * Offline since {@code lastSeen}, which is null for one who has never been online, or who hides
   * it.
   */
  public static Presence offline(@Nullable Instant lastSeen) {
    return new Presence(false, lastSeen);
  }

  /**
   * Whether the user has a subscription that is not passive. False too if they hide that from the
   * viewer.
   */
  public boolean isOnline() {
    return online;
  }

  /**
   * When the user's last subscription ended. Empty while they are online, if they never were, and
   * if they hide it from the viewer.
   */
  public Optional<Instant> lastSeen() {
    return Optional.ofNullable(lastSeen);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Presence that
        && online == that.online
        && Objects.equals(lastSeen, that.lastSeen);
  }

  @Override
  public int hashCode() {
    return Objects.hash(online, lastSeen);
  }

  @Override
  public String toString() {
    if (online) return "online";
    return lastSeen == null ? "offline" : "offline since " + lastSeen;
  }
}
