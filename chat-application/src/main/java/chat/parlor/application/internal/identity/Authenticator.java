package chat.parlor.application.internal.identity;

import chat.parlor.application.account.Accounts;
import chat.parlor.application.identity.Caller;
import chat.parlor.application.identity.IdentityOptions;
import chat.parlor.application.internal.core.Core;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Refusals;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one way from a bearer token, Parlor's own or an outside one, to who is calling. */
public final class Authenticator {
  private final @Nullable Accounts accounts;
  private final @Nullable OutsideUsers outside;

  public Authenticator(Core core, @Nullable Accounts accounts, @Nullable IdentityOptions identity) {
    this.accounts = accounts;
    outside = identity == null ? null : new OutsideUsers(core, identity);
  }

  public Caller authenticate(String token) {
    if (accounts == null && outside == null) {
      throw Refusals.unsupported("accounts or an outside identity");
    }
    return local(token).or(() -> outside(token)).orElseThrow(Refusals::invalidToken);
  }

  /** Empty unless Parlor signed it. One that it did sign is never shown to the outside verifier. */
  private Optional<Caller> local(String token) {
    if (accounts == null) return Optional.empty();
    try {
      return Optional.of(Bearer.of(accounts.authenticate(token)));
    } catch (Refusal refusal) {
      if (refusal.code().equals("invalid_token")) return Optional.empty();
      throw refusal;
    }
  }

  private Optional<Caller> outside(String token) {
    return outside == null ? Optional.empty() : outside.bearerOf(token);
  }
}
