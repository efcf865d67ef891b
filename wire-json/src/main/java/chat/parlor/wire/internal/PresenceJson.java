package chat.parlor.wire.internal;

import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whether a user is online, or else when they last were. */
public record PresenceJson(UUID userId, boolean online, @Nullable Instant lastSeen) {
  public static PresenceJson of(UserId user, Presence presence) {
    return new PresenceJson(user.value(), presence.isOnline(), presence.lastSeen().orElse(null));
  }
}
