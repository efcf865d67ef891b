package chat.parlor.http;

import static chat.parlor.http.TestServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Mail;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import chat.parlor.security.TotpCodes;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Logins, passwords, mailed links and the second factor. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OwnAccountRoutesTest {
  private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

  private final TotpCodes totp = new TotpCodes("Parlor");
  private final BlockingQueue<Mail> mail = new LinkedBlockingQueue<>();
  private final AccountOptions options =
      AccountOptions.of(new BcryptHasher(4), new JwtFormat())
          .withMail(mail::add, URI.create("https://chat.example.com"))
          .withOneTimeCodes(totp);
  private final TestServer server =
      new TestServer(
          parlor -> parlor.accounts(options).clock(Clock.fixed(NOW, ZoneOffset.UTC)), config -> {});
  private final Client anyone = server.anonymous();
  private String name;
  private String email;
  private Client ada;

  @BeforeEach
  void signUp() {
    name = server.uniqueName();
    email = name + "@example.com";
    ada = server.newUser(name);
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void sessionsShowTheirAddressAndAgentAndWhichIsCurrent() {
    String body = "{\"username\":\"%s\",\"password\":\"%s\"}".formatted(name, PASSWORD);
    Answer login =
        server.send(
            server
                .request("/api/v1/auth/login")
                .header("User-Agent", "Phone/1.0")
                .POST(BodyPublishers.ofString(body)));
    Client phone = server.withToken(login.is(200).text("/access_token"));

    Answer list = phone.get("/me/sessions");

    int current = list.each("/current").indexOf("true");
    list.has("/" + current + "/user_agent", "Phone/1.0")
        .has("/" + (1 - current) + "/current", false);
    assertThat(list.each("/ip_address")).containsExactly("127.0.0.1", "127.0.0.1");
    assertThat(ada.pages("/me/sessions?limit=1", "/id")).hasSize(2);

    String path = "/me/sessions/" + list.each("/id").get(current);
    server.newUser().delete(path).isRefused(404, "login_not_found");
    ada.delete("/me/sessions/x").faults("session_id");
    ada.delete(path).is(204);
    phone.get("/me").isRefused(401, "login_ended");
    ada.delete("/me/sessions").is(204);
    ada.get("/me").isRefused(401, "login_ended");
  }

  @Test
  void aPasswordChangeKeepsTheCallersLoginAndAWrongPasswordIsNo401() {
    Client other = server.withToken(server.login(name).text("/access_token"));

    changePassword("wrong", "battery staple").isRefused(403, "wrong_password");
    changePassword(PASSWORD, "short").faults("new_password");
    changePassword(PASSWORD, "battery staple").is(204);

    ada.get("/me").is(200);
    other.get("/me").isRefused(401, "login_ended");
  }

  @Test
  void mailedTokensVerifyAndReset() throws InterruptedException {
    ada.get("/me").has("/email_verified", false).has("/pending_email", null);
    nextToken();
    anyone.post("/auth/resend-verification", "email", email).is(204);
    anyone.post("/auth/verify-email", "token", nextToken()).is(204);
    ada.get("/me").has("/email_verified", true);

    anyone.post("/auth/forgot-password", "email", email).is(204);
    String token = nextToken();

    anyone.post("/auth/reset-password", "token", token, "new_password", "battery staple").is(204);
    anyone
        .post("/auth/reset-password", "token", token, "new_password", "battery staple")
        .isRefused(400, "invalid_mail_token");
    anyone.post("/auth/login", "email", email, "password", "battery staple").is(200);
  }

  @Test
  void anUnknownAddressIsAnsweredAlike() {
    for (String path : List.of("/auth/forgot-password", "/auth/resend-verification")) {
      anyone.post(path, "email", "x" + email).is(204);
      anyone.post(path, "email", "x").faults("email");
    }
  }

  @Test
  void aSecondFactorIsSetUpUsedAndTurnedOff() {
    ada.post("/me/2fa/enable", "code", "123456").isRefused(409, "twofa_not_set_up");
    Answer setup = ada.post("/me/2fa/setup").is(200);
    String secret = setup.text("/secret");
    long step = NOW.getEpochSecond() / 30;
    assertThat(setup.text("/otpauth_url")).startsWith("otpauth://totp/").contains(secret);
    assertThat(QrScanner.read(setup.text("/qr_code"))).isEqualTo(setup.text("/otpauth_url"));
    ada.post("/me/2fa/enable", "code", "12345").isRefused(400, "wrong_code");

    Answer codes = ada.post("/me/2fa/enable", "code", totp.code(secret, step)).is(200);

    loginWith("otp_code", null).isRefused(401, "otp_required");
    loginWith("otp_code", "12345").isRefused(401, "invalid_otp");
    loginWith("otp_code", totp.code(secret, step + 1)).is(200).has("/user/twofa_enabled", true);
    loginWith("recovery_code", codes.text("/codes/0")).is(200);
    ada.get("/me/2fa/recovery-codes").has("/remaining_codes", 9);
    Answer renewed = ada.post("/me/2fa/recovery-codes", "code", codes.text("/codes/1")).is(200);
    ada.post("/me/2fa/disable", "code", renewed.text("/codes/0")).is(204);
    ada.get("/me").has("/twofa_enabled", false);
  }

  @Test
  void aLockSaysWhenItEnds() {
    for (int i = 0; i < 10; i++) {
      anyone.post("/auth/login", "username", name, "password", "wrong").is(401);
    }

    Answer locked = loginWith("otp_code", null).isRefused(429, "too_many_attempts");

    assertThat(locked.header("Retry-After")).isEqualTo("900");
  }

  private Answer loginWith(String field, String code) {
    return anyone.post("/auth/login", "username", name, "password", PASSWORD, field, code);
  }

  private Answer changePassword(String current, String next) {
    String body = "{\"current_password\":\"%s\",\"new_password\":\"%s\"}".formatted(current, next);
    return ada.call("PUT", "/me/password", BodyPublishers.ofString(body));
  }

  private String nextToken() throws InterruptedException {
    Mail next = mail.poll(30, TimeUnit.SECONDS);
    if (!next.to().equals(email)) return nextToken();
    return next.text().split("token=", 2)[1].lines().findFirst().orElseThrow();
  }
}
