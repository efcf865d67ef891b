package chat.parlor.application.event;

import chat.parlor.domain.account.LoginId;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a subscription behaves. Immutable. */
public final class SubscriptionOptions {
  private final boolean passive;
  private final @Nullable LoginId login;
  private final @Nullable Instant expiresAt;

  private SubscriptionOptions(
      boolean passive, @Nullable LoginId login, @Nullable Instant expiresAt) {
    this.passive = passive;
    this.login = login;
    this.expiresAt = expiresAt;
  }

  /** It makes its user online, and is tied to no login. */
  public static SubscriptionOptions defaults() {
    return new SubscriptionOptions(false, null, null);
  }

  /** A passive one, such as a bot's or an indexer's, does not make its user online. */
  public SubscriptionOptions withPassive(boolean value) {
    return new SubscriptionOptions(value, login, expiresAt);
  }

  /** Ends it when this login of the user's ends. */
  public SubscriptionOptions withLogin(LoginId value) {
    return new SubscriptionOptions(passive, Objects.requireNonNull(value, "login"), expiresAt);
  }

  /** Ends it within a second of this time, such as when the token that opened it expires. */
  public SubscriptionOptions withExpiresAt(Instant value) {
    return new SubscriptionOptions(passive, login, Objects.requireNonNull(value, "expiresAt"));
  }

  /** Whether it leaves its user offline. By default it does not. */
  public boolean isPassive() {
    return passive;
  }

  /** The login that it ends with. Empty if it is tied to none. */
  public Optional<LoginId> login() {
    return Optional.ofNullable(login);
  }

  /** When it ends as {@code EXPIRED}. Empty if it does not. */
  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }
}
