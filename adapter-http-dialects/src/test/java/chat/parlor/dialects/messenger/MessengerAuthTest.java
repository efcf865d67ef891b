package chat.parlor.dialects.messenger;

import static chat.parlor.dialects.Dialect.MESSENGER;
import static chat.parlor.dialects.fixture.TestServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.application.account.Mail;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.TestServer;
import chat.parlor.security.TotpCodes;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class MessengerAuthTest extends MessengerTest {
  private final TotpCodes totp = new TotpCodes("Parlor");

  @Test
  void aNewAccountSignsInAndReadsItself() {
    String name = server.uniqueName();
    register(name + "@example.com", "Dee D", name, PASSWORD).is(201);

    Answer tokens = login(name + "@example.com").is(200).has("/token_type", "bearer");

    Answer me = holder(tokens).get(AUTH + "/me").has("/name", "Dee D").has("/username", name);
    me.has("/email", name + "@example.com")
        .has("/email_verified", false)
        .has("/twofa_enabled", false);
    me.has("/allow_private_messages", true).has("/privacy_avatar", "everyone").has("/bio", null);
    assertThat(holder(tokens).get(USERS + "me").body()).isEqualTo(me.body());
  }

  @Test
  void aRegistrationIsRefusedInMessengersOwnWords() {
    assertInvalid(
        stranger().call("POST", AUTH + "/register", "{}"), "email", "name", "username", "password");
    assertInvalid(
        register("no address", " ", "a b", "short"), "email", "name", "username", "password");
    register(ada.email(), "Dee", server.uniqueName(), PASSWORD).is(409);
    register("new" + ada.email(), "Dee", ada.name(), PASSWORD).is(409);
  }

  @Test
  void aWrongPasswordAndAnUnknownAddressLookAlike() {
    Answer wrong =
        stranger().post(AUTH + "/login", "email", ada.email(), "password", "wrong").is(401);

    assertThat(login("nobody" + ada.email()).is(401).body()).isEqualTo(wrong.body());
    assertThat(wrong.header("WWW-Authenticate")).isEqualTo("Bearer");
    assertInvalid(login(" "), "email");
  }

  @Test
  void aRefreshTokenIsAJwtThatIsGoodOnlyForRefreshing() {
    Answer tokens = login(ada.email());
    String refresh = tokens.text("/refresh_token");
    String[] parts = refresh.split("\\.", -1);

    assertThat(parts).hasSize(3);
    assertThat(new String(Base64.getUrlDecoder().decode(parts[1]), StandardCharsets.UTF_8))
        .contains("\"exp\":", ada.id().toString());
    Answer renewed = refresh(tokens).is(200);
    holder(renewed).get(AUTH + "/me").has("/id", ada.number());
    refresh(renewed).is(200);
    server.withToken(MESSENGER, refresh).get(AUTH + "/me").is(401);
    stranger().post(AUTH + "/refresh", "refresh_token", tokens.text("/access_token")).is(401);
  }

  @Test
  void sessionsAreListedAndEndedOneByOne() {
    Answer phone = login(ada.email());
    Answer sessions = ada.api().get(AUTH + "/sessions").has("/1/ip_address", "127.0.0.1");
    assertThat(sessions.each("", "/token_type")).containsExactly("access", "refresh", "refresh");
    assertThat(sessions.each("", "/current")).containsExactly("true", "false", "true");
    assertThat(sessions.each("", "/jti")).doesNotHaveDuplicates();

    bob.api().delete(AUTH + "/sessions/" + sessions.text("/1/jti")).is(404);
    assertInvalid(ada.api().delete(AUTH + "/sessions/7"), "jti");
    refresh(phone).is(200);
    ada.api().delete(AUTH + "/sessions/" + sessions.text("/1/jti")).is(204);
    refresh(phone).is(401);
    holder(phone).get(AUTH + "/me").is(401);

    ada.api().delete(AUTH + "/sessions/" + sessions.text("/0/jti")).is(204);
    ada.api().get(AUTH + "/me").is(401);
  }

  @Test
  void endingAllSessionsEndsEveryTokenAndSubscription() {
    Answer phone = login(ada.email());
    var options = server.parlor().authenticate(phone.text("/access_token")).subscriptionOptions();
    try (var subscription = ada.actor().subscribe(event -> {}, options)) {
      ada.api().delete(AUTH + "/sessions").is(204);

      await().until(() -> !subscription.isOpen());
    }
    ada.api().get(AUTH + "/me").is(401);
    refresh(phone).is(401);
    holder(login(ada.email())).get(AUTH + "/me").is(200);
  }

  @Test
  void aSecondFactorGuardsTheLoginUntilItIsTurnedOff() {
    Answer setup = ada.api().post(AUTH + "/2fa/setup");
    long step = Instant.now().getEpochSecond() / 30;
    String secret = setup.text("/secret");
    assertThat(setup.text("/otpauth_url")).startsWith("otpauth://").contains(secret);
    ada.api().post(AUTH + "/2fa/enable", "code", "no").is(422);
    ada.api().post(AUTH + "/2fa/enable", "code", totp.code(secret, step)).is(200);
    ada.api().post(AUTH + "/2fa/setup").is(400).has("/detail", "2FA is already enabled");
    assertThat(login(ada.email()).is(401).text("/detail")).contains("otp_code");
    login("otp_code", totp.code(secret, step)).is(401);

    String renew = AUTH + "/2fa/recovery-codes/regenerate";
    ada.api().post(renew, "code", "no").is(422);
    List<String> codes =
        ada.api().post(renew, "code", totp.code(secret, step + 1)).each("/codes", "");
    login("recovery_code", codes.get(0)).is(200);
    login("recovery_code", codes.get(0)).is(401);
    ada.api().get(AUTH + "/2fa/recovery-codes/status").has("/remaining_codes", codes.size() - 1);
    ada.api().get(AUTH + "/me").has("/twofa_enabled", true);

    ada.api().post(AUTH + "/2fa/disable", "code", "no").is(422);
    ada.api().post(AUTH + "/2fa/disable", "code", codes.get(1)).is(200);
    login(ada.email()).is(200);
  }

  @Test
  void aOneTimeCodeSignsIn() {
    String secret = ada.api().post(AUTH + "/2fa/setup").text("/secret");
    long step = Instant.now().getEpochSecond() / 30;
    ada.api().post(AUTH + "/2fa/enable", "code", totp.code(secret, step)).is(200);

    login("otp_code", totp.code(secret, step + 1)).is(200);
  }

  @Test
  void withNoSecondFactorItsRoutesAreABadRequest() {
    for (String route : List.of("enable", "disable", "recovery-codes/regenerate")) {
      ada.api().post(AUTH + "/2fa/" + route, "code", "123456").is(400);
    }
    ada.api().get(AUTH + "/2fa/recovery-codes/status").has("/remaining_codes", 0);
  }

  @Test
  void withNoMailALinkIsUnavailable() {
    stranger().post(AUTH + "/request-password-reset", "email", ada.email()).is(503);
    stranger().post(AUTH + "/resend-verification", "email", ada.email()).is(503);
  }

  @Test
  void mailedTokensVerifyAnAddressAndResetAPassword() {
    var mail = new CopyOnWriteArrayList<Mail>();
    var accounts =
        TestServer.accounts()
            .withMail(mail::add, URI.create("https://chat.example.com"))
            .withRequireVerifiedEmail(true);
    try (var own = new TestServer(parlor -> parlor.accounts(accounts))) {
      server = own;
      String email = "dee@example.com";
      assertThat(register(email, "Dee", "dee", PASSWORD).text("/message")).contains("mailed");
      login(email).is(403);
      stranger().post(AUTH + "/resend-verification", "email", email).is(200);
      String verify = token(mail, "verify-email", 2);
      stranger().post(AUTH + "/verify-email", "token", verify).is(200);
      stranger().post(AUTH + "/verify-email", "token", verify).is(422);
      Client dee = holder(login(email));
      dee.get(AUTH + "/me").has("/email_verified", true);

      String ask = AUTH + "/request-password-reset";
      assertThat(stranger().post(ask, "email", email).is(200).body())
          .isEqualTo(stranger().post(ask, "email", "nobody@example.com").body());
      String reset = token(mail, "reset-password", 1);
      assertInvalid(
          stranger().post(AUTH + "/reset-password", "token", reset, "new_password", "short"),
          "new_password");
      stranger()
          .post(AUTH + "/reset-password", "token", reset, "new_password", "battery staple")
          .is(200);
      stranger().post(AUTH + "/reset-password", "token", reset, "new_password", PASSWORD).is(422);
      dee.get(AUTH + "/me").is(401);
      stranger().post(AUTH + "/login", "email", email, "password", "battery staple").is(200);
    }
  }

  @Test
  void aBannedAccountIsKeptOut() {
    Answer tokens = login(ada.email());
    server.parlor().administration().ban(ada.id(), "spam", null);

    login(ada.email()).is(403);
    refresh(tokens).is(401);
    ada.api().get(CHATS).is(401);
  }

  private static String token(List<Mail> mail, String page, int nth) {
    String start = "https://chat.example.com/#/" + page + "?token=";
    return await()
        .until(
            () ->
                mail.stream()
                    .flatMap(one -> one.text().lines())
                    .filter(line -> line.startsWith(start))
                    .toList(),
            links -> links.size() == nth)
        .get(nth - 1)
        .substring(start.length());
  }

  private Client stranger() {
    return server.stranger(MESSENGER);
  }

  private Client holder(Answer tokens) {
    return server.withToken(MESSENGER, tokens.text("/access_token"));
  }

  private Answer register(String email, String name, String username, String password) {
    return stranger()
        .post(
            AUTH + "/register",
            "email",
            email,
            "name",
            name,
            "username",
            username,
            "password",
            password);
  }

  private Answer login(String email) {
    return stranger().post(AUTH + "/login", "email", email, "password", PASSWORD);
  }

  private Answer login(String field, String code) {
    return stranger()
        .post(AUTH + "/login", "email", ada.email(), "password", PASSWORD, field, code);
  }

  private Answer refresh(Answer tokens) {
    return stranger().post(AUTH + "/refresh", "refresh_token", tokens.text("/refresh_token"));
  }
}
