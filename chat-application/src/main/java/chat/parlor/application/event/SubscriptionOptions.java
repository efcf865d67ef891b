package chat.parlor.application.event;

import chat.parlor.domain.account.LoginId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a subscription behaves. Immutable. */
public final class SubscriptionOptions {
  private final boolean passive;
  private final @Nullable LoginId login;

  private SubscriptionOptions(boolean passive, @Nullable LoginId login) {
    this.passive = passive;
    this.login = login;
  }

  /** It makes its user online, and is tied to no login. */
  public static SubscriptionOptions defaults() {
    return new SubscriptionOptions(false, null);
  }

  /** A passive one, such as a bot's or an indexer's, does not make its user online. */
  public SubscriptionOptions withPassive(boolean value) {
    return new SubscriptionOptions(value, login);
  }

  /** Ends it when this login of the user's ends. */
  public SubscriptionOptions withLogin(LoginId value) {
    return new SubscriptionOptions(passive, value);
  }

  public boolean isPassive() {
    return passive;
  }

  public Optional<LoginId> login() {
    return Optional.ofNullable(login);
  }
}
