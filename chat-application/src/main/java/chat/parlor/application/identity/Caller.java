package chat.parlor.application.identity;

import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Optional;

/**
 * Who a bearer token stands for, and for how long. A host that authenticates in its own way may
 * implement this: later releases add only methods with defaults.
 */
public interface Caller {
  /** The user to act as. */
  UserId userId();

  /** The login of one of Parlor's own tokens. Empty for an outside token. */
  Optional<LoginId> loginId();

  /** When an outside token expires. Empty for one of Parlor's own, whose login outlasts it. */
  Optional<Instant> expiresAt();

  /** Options for a subscription that ends when this caller's login or outside token does. */
  default SubscriptionOptions subscriptionOptions() {
    var options = SubscriptionOptions.defaults();
    var tied = loginId().map(options::withLogin).orElse(options);
    return expiresAt().map(tied::withExpiresAt).orElse(tied);
  }
}
