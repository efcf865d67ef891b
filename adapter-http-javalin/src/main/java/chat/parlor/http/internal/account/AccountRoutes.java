package chat.parlor.http.internal.account;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import chat.parlor.Parlor;
import chat.parlor.application.account.AccountPolicy;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.LoginCodes;
import chat.parlor.wire.internal.RequestObject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signing up, in and out. */
public final class AccountRoutes {
  private final Parlor parlor;
  private final Accounts accounts;

  record LoginJson(String accessToken, String refreshToken, long expiresIn, OwnUserJson user) {}

  record AccessJson(String accessToken, long expiresIn) {}

  /** Its fields are named as the settings are. */
  record PolicyJson(
      boolean localAccounts,
      boolean openRegistration,
      @Nullable Integer passwordMinLength,
      boolean requireVerifiedEmail) {
    static PolicyJson of(Optional<AccountPolicy> policy) {
      return new PolicyJson(
          policy.isPresent(),
          policy.filter(AccountPolicy::hasOpenRegistration).isPresent(),
          policy.map(AccountPolicy::passwordMinLength).orElse(null),
          policy.filter(AccountPolicy::requiresVerifiedEmail).isPresent());
    }
  }

  public AccountRoutes(Parlor parlor) {
    this.parlor = parlor;
    accounts = parlor.accounts();
  }

  public void addTo(Routes routes) {
    routes.open(GET, "/auth/policy", this::policy);
    routes.open(POST, "/auth/register", this::register);
    routes.open(POST, "/auth/login", this::login);
    routes.open(POST, "/auth/refresh", this::refresh);
    routes.open(POST, "/auth/logout", this::logout);
    new ProfileRoutes(accounts).addTo(routes);
    new CredentialRoutes(accounts).addTo(routes);
    new LoginRoutes(accounts).addTo(routes);
    new SecondFactorRoutes(accounts).addTo(routes);
  }

  public static Registration registration(RequestObject body) {
    return Registration.of(body.string("username"), body.string("email"), body.string("password"))
        .withDisplayName(body.optionalString("display_name").orElse(null));
  }

  /** Where the host signs users in, a client must offer no form of its own. */
  private Reply policy(Request request) {
    return Reply.ok(
        PolicyJson.of(request.isAuthenticatedByHost() ? Optional.empty() : accounts.policy()));
  }

  private Reply register(Request request) {
    return Reply.created(
        OwnUserJson.of(parlor.as(accounts.register(registration(request.body())).id())));
  }

  private Reply login(Request request) {
    RequestObject body = request.body();
    String field = isFilled(body, "email") ? "email" : "username";
    if (!body.has(field)) {
      throw Refusal.invalid("email", "is required unless there is a username");
    }
    Grant grant =
        login(
            field,
            Credentials.of(body.string(field), body.string("password"))
                .withCode(LoginCodes.in(body))
                .withDevice(request.device()));
    return Reply.ok(
        new LoginJson(
            grant.accessToken(),
            grant.refreshToken(),
            grant.expiresIn().toSeconds(),
            OwnUserJson.of(parlor.as(grant.user().id()))));
  }

  /** The core takes one name and tells its kind by its look, so it may blame the other field. */
  private Grant login(String nameField, Credentials credentials) {
    try {
      return accounts.login(credentials);
    } catch (Refusal refusal) {
      throw refusal.fields().values().stream()
          .findAny()
          .map(why -> Refusal.invalid(nameField, why))
          .orElse(refusal);
    }
  }

  private static boolean isFilled(RequestObject body, String field) {
    return body.optionalString(field).filter(text -> !text.isBlank()).isPresent();
  }

  private Reply refresh(Request request) {
    Grant grant = accounts.refresh(request.body().string("refresh_token"));
    return Reply.ok(new AccessJson(grant.accessToken(), grant.expiresIn().toSeconds()));
  }

  private Reply logout(Request request) {
    accounts.logout(request.body().string("refresh_token"));
    return Reply.noContent();
  }
}
