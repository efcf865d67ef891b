package chat.parlor.http.internal.account;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.User;
import chat.parlor.wire.Choices;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A profile as its owner sees it. */
public record OwnUserJson(
    UUID id,
    String username,
    String displayName,
    @Nullable String avatarUrl,
    String role,
    @Nullable String email,
    boolean emailVerified,
    @Nullable String pendingEmail,
    boolean twofaEnabled,
    Instant createdAt,
    Instant updatedAt) {
  public static OwnUserJson of(User user, Optional<Account> account) {
    return new OwnUserJson(
        user.id().value(),
        user.username(),
        user.displayName(),
        user.avatarUrl().orElse(null),
        Choices.name(user.role()),
        account.map(Account::email).orElse(null),
        account.map(Account::emailVerified).orElse(false),
        account.flatMap(Account::pendingEmail).orElse(null),
        account.map(Account::hasSecondFactor).orElse(false),
        user.createdAt(),
        user.updatedAt());
  }
}
