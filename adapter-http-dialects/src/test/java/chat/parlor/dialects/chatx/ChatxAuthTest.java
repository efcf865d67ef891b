package chat.parlor.dialects.chatx;

import static chat.parlor.dialects.Dialect.CHATX;
import static chat.parlor.dialects.fixture.TestServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.Device;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.security.TotpCodes;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChatxAuthTest extends ChatxTest {
  private static final String ME = "/auth/users/me";

  @Test
  void aLoginGivesTheUserAndTokensThatWork() {
    ada.api().put(ME + "/image", "image_path", "faces/ada.jpg").is(200);

    Answer login = login(" " + ada.email().replace("user", "USER"), PASSWORD).is(200);

    for (Answer user : List.of(login, holderOf(login).get(ME))) {
      user.has("/user_id", ada.number())
          .has("/username", ada.name())
          .has("/email", ada.email())
          .has("/role", "user")
          .has("/image_path", "faces/ada.jpg");
    }
    assertThat(server.parlor().accounts().refresh(login.text("/refresh_token")).user().id())
        .isEqualTo(ada.id());
    login(server.newAdministrator(CHATX).email(), PASSWORD)
        .has("/role", "admin")
        .has("/image_path", null);
  }

  @Test
  void aWrongPasswordAndAnUnknownEmailAreRefusedAlike() {
    Answer wrong =
        login(ada.email(), "wrong").is(401).has("/error", "unauthorized: invalid credentials");

    assertThat(login("nobody@example.com", PASSWORD).is(401).body()).isEqualTo(wrong.body());
    assertInvalid(login(ada.name(), ""), "email", "password");
    login(ada.email(), null).has("/fields/password", "password is required");
    assertInvalid(login("a".repeat(300) + "@example.com", PASSWORD), "email");
  }

  @Test
  void aSecondFactorIsAskedForHereToo() {
    var factor = server.parlor().accounts().of(ada.id(), Device.unknown()).secondFactor();
    String secret = factor.setUp().secret();
    var totp = new TotpCodes("Parlor");
    long step = Instant.now().getEpochSecond() / 30;
    var recovery = factor.enable(totp.code(secret, step));

    login(ada.email(), PASSWORD).is(401).has("/code", "otp_required");
    loginWith("otp_code", "12345").is(401).has("/code", "invalid_otp");
    loginWith("otp_code", totp.code(secret, step + 1)).is(200);
    loginWith("recovery_code", recovery.get(0)).is(200);
  }

  @Test
  void aBannedUserGetsNoFurther() {
    server.parlor().administration().ban(ada.id(), "spam", null);

    assertForbidden(login(ada.email(), PASSWORD), "account_banned");
    ada.api().get(ME).is(401);
  }

  @Test
  void loggingOutEndsThatLoginAlone() {
    Client other = holderOf(login(ada.email(), PASSWORD));

    assertDone(other.call("POST", "/auth/auth/logout", "{}"));

    other.get(ME).is(401).has("/error", "unauthorized: invalid token");
    ada.api().get(ME).is(200);
    assertDone(ada.api().post("/auth/auth/logout"));
    server
        .withToken(CHATX, "nonsense")
        .get(ME)
        .is(401)
        .has("/error", "unauthorized: invalid token");
  }

  @Test
  void aNewPasswordNeedsTheOldOneAndEndsOtherLogins() {
    Client other = holderOf(login(ada.email(), PASSWORD));

    assertForbidden(changePassword("wrong", "battery staple"), "wrong_password");
    assertInvalid(changePassword("", "7 chars"), "old_password", "new_password");
    assertDone(changePassword(PASSWORD, "battery staple"));

    login(ada.email(), PASSWORD).is(401);
    login(ada.email(), "battery staple").is(200);
    ada.api().get(ME).is(200);
    other.get(ME).is(401);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a/b c.jpg",
        "./a.png",
        "https://cdn.example/a.png?x=1",
        "./https://a",
        "s3://bucket/a",
        "./s3://a",
        "javascript:f()",
        "C:\\a.png"
      })
  void anImagePathIsAnyTextAndNeverAnotherSchemeToTheOtherApis(String path) {
    ada.api().put(ME + "/image", "image_path", path).is(200).has("/image_path", path);

    ada.api().get(ME).has("/image_path", path);
    assertThat(bob.actor().people().get(ada.id()).avatarUrl().orElseThrow())
        .endsWith(path)
        .matches("(a/|\\./|https://).*");
  }

  @Test
  void anImagePathIsRefusedByItsOwnName() {
    for (Object path : List.of("", " ", "a\nb", "a".repeat(2_049), "./".repeat(50_000), 7)) {
      assertInvalid(ada.api().put(ME + "/image", "image_path", path), "image_path");
    }
  }

  private Answer login(String email, String password) {
    return server.stranger(CHATX).post("/auth/auth/login", "email", email, "password", password);
  }

  private Answer loginWith(String field, String code) {
    return server
        .stranger(CHATX)
        .post("/auth/auth/login", "email", ada.email(), "password", PASSWORD, field, code);
  }

  private Client holderOf(Answer login) {
    return server.withToken(CHATX, login.text("/access_token"));
  }

  private Answer changePassword(String old, String fresh) {
    return ada.api().put(ME + "/password", "old_password", old, "new_password", fresh);
  }
}
