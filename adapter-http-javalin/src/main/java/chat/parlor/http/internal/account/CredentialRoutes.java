package chat.parlor.http.internal.account;

import static io.javalin.http.HandlerType.POST;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;

/** Changing and resetting a password, and verifying an email. */
record CredentialRoutes(Accounts accounts) {
  void addTo(Routes routes) {
    routes.put("/me/password", this::changePassword);
    routes.open(POST, "/auth/verify-email", this::verifyEmail);
    routes.open(POST, "/auth/resend-verification", this::resendVerification);
    routes.open(POST, "/auth/forgot-password", this::forgotPassword);
    routes.open(POST, "/auth/reset-password", this::resetPassword);
  }

  private Reply changePassword(Actor caller, Request request) {
    var body = request.body();
    accounts
        .of(request.caller(), request.device())
        .changePassword(body.string("current_password"), body.string("new_password"));
    return Reply.noContent();
  }

  private Reply verifyEmail(Request request) {
    accounts.verifyEmail(request.body().string("token"));
    return Reply.noContent();
  }

  private Reply resendVerification(Request request) {
    accounts.resendVerification(request.body().string("email"));
    return Reply.noContent();
  }

  private Reply forgotPassword(Request request) {
    accounts.forgotPassword(request.body().string("email"));
    return Reply.noContent();
  }

  private Reply resetPassword(Request request) {
    var body = request.body();
    accounts.resetPassword(body.string("token"), body.string("new_password"), request.device());
    return Reply.noContent();
  }
}
