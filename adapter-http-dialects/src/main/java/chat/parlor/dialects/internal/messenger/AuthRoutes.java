package chat.parlor.dialects.internal.messenger;

import static io.javalin.http.HandlerType.POST;

import chat.parlor.application.account.AccountPolicy;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Registration;
import chat.parlor.dialects.internal.FieldNames;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.LoginCodes;
import chat.parlor.wire.internal.RequestObject;
import java.util.stream.Stream;

/** Signing up and in, and the links that are mailed. */
record AuthRoutes(Accounts accounts) {
  record TokensJson(String accessToken, String refreshToken, String tokenType) {
    static Reply ok(Grant grant) {
      return Reply.ok(new TokensJson(grant.accessToken(), grant.signedRefreshToken(), "bearer"));
    }
  }

  void addTo(Routes routes) {
    routes.open(POST, "/api/v1/auth/register", this::register);
    routes.open(POST, "/api/v1/auth/login", this::login);
    routes.open(POST, "/api/v1/auth/refresh", this::refresh);
    routes.open(POST, "/api/v1/auth/verify-email", this::verifyEmail);
    routes.open(POST, "/api/v1/auth/resend-verification", this::resendVerification);
    routes.open(POST, "/api/v1/auth/request-password-reset", this::requestReset);
    routes.open(POST, "/api/v1/auth/reset-password", this::resetPassword);
    routes.get("/api/v1/auth/me", UserRoutes::me);
  }

  private Reply register(Request request) {
    var body = strings(request, "email", "name", "username", "password");
    accounts.register(
        Registration.of(body.string("username"), body.string("email"), body.string("password"))
            .withDisplayName(body.string("name")));
    boolean mustVerify = accounts.policy().filter(AccountPolicy::requiresVerifiedEmail).isPresent();
    return Reply.created(
        new NoticeJson(
            mustVerify
                ? "Your account is made. Open the link that was mailed to you, then sign in."
                : "Your account is made. You can sign in."));
  }

  private Reply login(Request request) {
    var body = strings(request, "email", "password");
    var credentials =
        Credentials.of(body.string("email"), body.string("password"))
            .withCode(LoginCodes.in(body))
            .withDevice(request.device());
    return TokensJson.ok(
        FieldNames.of("username", "email").call(() -> accounts.login(credentials)));
  }

  private Reply refresh(Request request) {
    return TokensJson.ok(accounts.refresh(request.body().string("refresh_token")));
  }

  private Reply verifyEmail(Request request) {
    accounts.verifyEmail(request.body().string("token"));
    return NoticeJson.ok("Your email is verified.");
  }

  private Reply resendVerification(Request request) {
    accounts.resendVerification(request.body().string("email"));
    return NoticeJson.ok("If that address has an account to verify, a link is on its way.");
  }

  private Reply requestReset(Request request) {
    accounts.forgotPassword(request.body().string("email"));
    return NoticeJson.ok("If that address has an account, a link is on its way.");
  }

  private Reply resetPassword(Request request) {
    var body = strings(request, "token", "new_password");
    accounts.resetPassword(body.string("token"), body.string("new_password"), request.device());
    return NoticeJson.ok("Your password is changed. Sign in again.");
  }

  /** The body, once it is known to have all these fields. */
  private static RequestObject strings(Request request, String... fields) {
    var body = request.body();
    Form.checkAll(
        Stream.of(fields)
            .<Runnable>map(field -> () -> body.string(field))
            .toArray(Runnable[]::new));
    return body;
  }
}
