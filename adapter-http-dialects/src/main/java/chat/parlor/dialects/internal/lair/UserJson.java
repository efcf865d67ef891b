package chat.parlor.dialects.internal.lair;

import chat.parlor.Actor;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.User;
import chat.parlor.wire.internal.Choices;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user as anyone may see them. */
record UserJson(UUID id, String username, String role, Instant createdAt) {
  /** A user as they see themselves. One of an outside issuer has no email. */
  record Own(
      UUID id,
      String username,
      @Nullable String email,
      String role,
      Instant createdAt,
      Instant updatedAt) {
    static Own of(Actor caller) {
      var profile = caller.profile().get();
      return of(profile.user(), profile.account().map(Account::email).orElse(null));
    }

    static Own of(User user, @Nullable String email) {
      return new Own(
          user.id().value(),
          user.username(),
          email,
          Choices.name(user.role()),
          user.createdAt(),
          user.updatedAt());
    }
  }

  static UserJson of(User user) {
    return new UserJson(
        user.id().value(), user.username(), Choices.name(user.role()), user.createdAt());
  }
}
