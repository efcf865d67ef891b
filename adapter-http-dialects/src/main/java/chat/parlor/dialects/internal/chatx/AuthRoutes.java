package chat.parlor.dialects.internal.chatx;

import static io.javalin.http.HandlerType.POST;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.LoginCodes;
import chat.parlor.wire.internal.RequestObject;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Signing in and out. */
record AuthRoutes(Accounts accounts) {
  private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

  record LoginJson(
      long userId,
      String username,
      String email,
      String role,
      @Nullable String imagePath,
      String accessToken,
      String refreshToken) {}

  void addTo(Routes routes) {
    routes.open(POST, "/auth/auth/login", this::login);
    routes.post("/auth/auth/logout", this::logout);
  }

  private Reply login(Request request) {
    var body = request.body();
    Form.checkAll(() -> email(body), () -> Inputs.filled(body, "password"));
    var grant =
        accounts.login(
            Credentials.of(email(body), body.string("password"))
                .withCode(LoginCodes.in(body))
                .withDevice(request.device()));
    var user = grant.user();
    return Reply.ok(
        new LoginJson(
            user.number(),
            user.username(),
            grant.account().email(),
            Choices.name(user.role()),
            ImagePaths.of(user),
            grant.accessToken(),
            grant.refreshToken()));
  }

  /** An outside issuer's token has no login here to end. */
  private Reply logout(Actor caller, Request request) {
    var holder = request.caller();
    holder.loginId().ifPresent(login -> accounts.of(holder, request.device()).endLogin(login));
    return Reply.empty();
  }

  /** The core would also take a username. */
  private static String email(RequestObject body) {
    String email = body.string("email").strip();
    if (EMAIL.matcher(email).matches()) return email;
    throw Refusal.invalid("email", "must be an address such as ada@example.com");
  }
}
