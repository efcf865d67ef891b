package chat.parlor.wire.internal;

import chat.parlor.domain.user.User;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A profile as anyone may see it: with no email, and no id of the host's. */
public record UserJson(
    UUID id,
    String username,
    String displayName,
    @Nullable String avatarUrl,
    @Nullable String bio,
    String role,
    boolean deleted,
    Instant createdAt,
    Instant updatedAt) {

  public static UserJson of(User user) {
    return new UserJson(
        user.id().value(),
        user.username(),
        user.displayName(),
        user.avatarUrl().orElse(null),
        user.bio().orElse(null),
        Choices.name(user.role()),
        user.isDeleted(),
        user.createdAt(),
        user.updatedAt());
  }
}
