package chat.parlor.dialects.internal.lair;

import static io.javalin.http.HandlerType.POST;

import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Registration;
import chat.parlor.application.account.RenewableGrant;
import chat.parlor.dialects.internal.FieldNames;
import chat.parlor.dialects.internal.NewPasswords;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.LoginCodes;
import chat.parlor.wire.internal.RequestObject;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Signing up, in and out. A session is a renewable login. */
record AuthRoutes(Accounts accounts) {
  private static final Pattern USERNAME = Pattern.compile("[A-Za-z0-9_]{3,32}");

  record SessionJson(UUID id, Instant expiresAt) {}

  record LoginJson(UserJson.Own user, SessionJson session, String token) {
    static LoginJson of(RenewableGrant grant) {
      return new LoginJson(
          UserJson.Own.of(grant.user(), grant.account().email()),
          new SessionJson(grant.login().id().value(), grant.login().expiresAt()),
          grant.token());
    }
  }

  record TokenJson(String token, Instant expiresAt) {}

  void addTo(Routes routes) {
    routes.open(
        POST,
        "/api/v1/auth/register",
        request -> Problems.withAccountCodes(() -> register(request)));
    routes.open(POST, "/api/v1/auth/login", this::login);
    routes.post("/api/v1/auth/logout", (caller, request) -> logout(request));
    routes.post("/api/v1/auth/refresh", (caller, request) -> refresh(request));
    routes.post(
        "/api/v1/auth/change-password",
        (caller, request) -> Problems.withAccountCodes(() -> changePassword(request)));
  }

  private Reply register(Request request) {
    var body = request.body();
    Form.checkAll(
        () -> username(body), () -> body.string("email"), () -> NewPasswords.in(body, "password"));
    String password = body.string("password");
    var user = accounts.register(Registration.of(username(body), body.string("email"), password));
    var credentials = Credentials.of(user.username(), password).withDevice(request.device());
    try {
      return Reply.created(LoginJson.of(accounts.loginRenewable(credentials)));
    } catch (Refusal refusal) {
      // Without this the client would take it that nothing happened, and find the name taken.
      throw Refusal.of(
          refusal.kind(),
          refusal.code(),
          "The account was made, but is not signed in. " + refusal.getMessage());
    }
  }

  private Reply login(Request request) {
    var body = request.body();
    Form.checkAll(() -> body.string("identifier"), () -> body.string("password"));
    var credentials =
        Credentials.of(body.string("identifier"), body.string("password"))
            .withCode(LoginCodes.in(body))
            .withDevice(request.device());
    var names = new FieldNames(Map.of("email", "identifier", "username", "identifier"));
    return Reply.ok(LoginJson.of(names.call(() -> accounts.loginRenewable(credentials))));
  }

  /** An outside issuer's token has no login here to end. */
  private Reply logout(Request request) {
    var holder = request.caller();
    holder.loginId().ifPresent(login -> accounts.of(holder, request.device()).endLogin(login));
    return SuccessJson.reply();
  }

  private Reply refresh(Request request) {
    var grant = accounts.renew(request.bearerToken());
    return Reply.ok(new TokenJson(grant.token(), grant.login().expiresAt()));
  }

  private Reply changePassword(Request request) {
    var body = request.body();
    Form.checkAll(
        () -> body.string("current_password"), () -> NewPasswords.in(body, "new_password"));
    accounts
        .of(request.caller(), request.device())
        .changePassword(body.string("current_password"), body.string("new_password"));
    return SuccessJson.reply();
  }

  private static String username(RequestObject body) {
    String name = body.string("username");
    if (USERNAME.matcher(name).matches()) return name;
    throw Refusal.invalid("username", "must be 3 to 32 letters, digits or underscores");
  }
}
