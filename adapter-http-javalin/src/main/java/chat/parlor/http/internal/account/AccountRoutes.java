package chat.parlor.http.internal.account;

import static io.javalin.http.HandlerType.POST;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.User;
import chat.parlor.http.internal.Reply;
import chat.parlor.http.internal.Request;
import chat.parlor.http.internal.Routes;
import chat.parlor.wire.Choices;
import chat.parlor.wire.RequestObject;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Signing up, in and out, and the caller's own profile. */
public final class AccountRoutes {
  private final Accounts accounts;

  record OwnUserJson(
      UUID id,
      String username,
      String displayName,
      @Nullable String avatarUrl,
      String role,
      @Nullable String email,
      Instant createdAt,
      Instant updatedAt) {
    static OwnUserJson of(User user, Optional<Account> account) {
      return new OwnUserJson(
          user.id().value(),
          user.username(),
          user.displayName(),
          user.avatarUrl().orElse(null),
          Choices.name(user.role()),
          account.map(Account::email).orElse(null),
          user.createdAt(),
          user.updatedAt());
    }
  }

  record LoginJson(String accessToken, String refreshToken, long expiresIn, OwnUserJson user) {}

  record AccessJson(String accessToken, long expiresIn) {}

  public AccountRoutes(Accounts accounts) {
    this.accounts = accounts;
  }

  public void addTo(Routes routes) {
    routes.open(POST, "/auth/register", this::register);
    routes.open(POST, "/auth/login", this::login);
    routes.open(POST, "/auth/refresh", this::refresh);
    routes.open(POST, "/auth/logout", this::logout);
    routes.get("/me", this::me);
  }

  private Reply register(Request request) {
    RequestObject body = request.body();
    User user =
        accounts.register(
            Registration.of(body.string("username"), body.string("email"), body.string("password"))
                .withDisplayName(body.optionalString("display_name").orElse(null)));
    return Reply.created(OwnUserJson.of(user, accounts.find(user.id())));
  }

  private Reply login(Request request) {
    RequestObject body = request.body();
    String name =
        body.optionalString("email")
            .filter(email -> !email.isBlank())
            .or(() -> body.optionalString("username"))
            .orElseThrow(() -> Refusal.invalid("email", "is required unless there is a username"));
    Grant grant = accounts.login(Credentials.of(name, body.string("password")));
    return Reply.ok(
        new LoginJson(
            grant.accessToken(),
            grant.refreshToken(),
            grant.expiresIn().toSeconds(),
            OwnUserJson.of(grant.user(), Optional.of(grant.account()))));
  }

  private Reply refresh(Request request) {
    Grant grant = accounts.refresh(request.body().string("refresh_token"));
    return Reply.ok(new AccessJson(grant.accessToken(), grant.expiresIn().toSeconds()));
  }

  private Reply logout(Request request) {
    accounts.logout(request.body().string("refresh_token"));
    return Reply.noContent();
  }

  private Reply me(Actor caller, Request request) {
    return Reply.ok(OwnUserJson.of(caller.people().get(caller.id()), accounts.find(caller.id())));
  }
}
