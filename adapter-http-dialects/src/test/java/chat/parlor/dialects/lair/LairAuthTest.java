package chat.parlor.dialects.lair;

import static chat.parlor.dialects.Dialect.LAIR;
import static chat.parlor.dialects.fixture.TestServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.security.TotpCodes;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class LairAuthTest extends LairTest {
  private static final String ME = V1 + "/users/me";

  @Test
  void registeringSignsInWithAnAccountThatEveryApiKnows() {
    String name = server.uniqueName();

    Answer made = register(server, name, name + "@Example.com", PASSWORD).is(201);

    made.has("/user/username", name)
        .has("/user/email", name + "@example.com")
        .has("/user/role", "user");
    assertThat(holderOf(server, made).get(ME).is(200).at("/user")).isEqualTo(made.at("/user"));
    var login = server.parlor().accounts().authenticate(made.text("/token"));
    made.has("/session/id", login.id()).has("/user/id", login.userId());
    assertThat(login.address()).contains("127.0.0.1");
    assertThat(server.parlor().accounts().login(Credentials.of(name, PASSWORD)).user().id())
        .isEqualTo(login.userId());
  }

  @Test
  void eachFaultOfARegistrationHasItsOwnCode() {
    String name = server.uniqueName();
    String email = name + "@example.com";

    for (Object bad : List.of("ab", "a".repeat(33), "a.b", "a-b", "zoë", "a b", 123)) {
      assertFaults(register(server, bad, email, PASSWORD), "username_invalid", "username");
    }
    for (String bad : List.of("", "nobody", "a@b@c", "a\0@example.com")) {
      assertFaults(register(server, name, bad, PASSWORD), "email_invalid", "email");
    }
    for (String bad : List.of("7 chars", "😀".repeat(7), "a".repeat(257))) {
      assertFaults(register(server, name, email, bad), "password_too_weak", "password");
    }
    assertFaults(
        register(server, null, null, null), "username_invalid", "username", "email", "password");
    assertRefused(
        register(server, ada.name().replace('u', 'U'), email, PASSWORD), 409, "username_taken");
    assertRefused(register(server, name, ada.email(), PASSWORD), 409, "email_taken");
    register(server, (name + "_".repeat(32)).substring(0, 32), email, "8 chars!").is(201);
  }

  @Test
  void theIdentifierIsAUsernameOrAnEmail() {
    for (String identifier : List.of(ada.name(), ada.email())) {
      Answer login = login(server, identifier, PASSWORD).is(200).has("/user/email", ada.email());
      holderOf(server, login).get(ME).has("/user/id", ada.id());
    }
  }

  @Test
  void aWrongPasswordAndAnUnknownNameAreRefusedAlike() {
    Answer wrong = assertRefused(login(server, ada.name(), "wrong"), 401, "invalid_credentials");

    assertThat(login(server, "nobody", PASSWORD).is(401).body()).isEqualTo(wrong.body());
    assertThat(wrong.at("/error/details")).isEmpty();
    assertInvalid(login(server, null, null), "identifier", "password");
    assertInvalid(login(server, " ", PASSWORD), "identifier");
    assertInvalid(login(server, "a".repeat(300) + "@example.com", PASSWORD), "identifier");
  }

  @Test
  void tooManyWrongPasswordsLockTheAccount() {
    for (int guess = 0; guess < 10; guess++) login(server, ada.name(), "wrong").is(401);

    Answer locked = assertRefused(login(server, ada.name(), PASSWORD), 403, "account_locked");

    assertThat(locked.number("/error/details/retry_after"))
        .isPositive()
        .hasToString(locked.header("Retry-After"));
  }

  @Test
  void aSecondFactorIsAskedForHereToo() {
    var factor = server.parlor().accounts().of(ada.id(), Device.unknown()).secondFactor();
    String secret = factor.setUp().secret();
    var totp = new TotpCodes("Parlor");
    long step = Instant.now().getEpochSecond() / 30;
    var recovery = factor.enable(totp.code(secret, step));

    assertRefused(login(server, ada.name(), PASSWORD), 401, "otp_required");
    assertRefused(loginWith("otp_code", "12345"), 401, "invalid_otp");
    loginWith("otp_code", totp.code(secret, step + 1)).is(200);
    loginWith("recovery_code", recovery.get(0)).is(200);
  }

  @Test
  void loggingOutEndsEveryTokenOfThatSessionAlone() {
    Client first = holderOf(server, login(server, ada.name(), PASSWORD));
    Client refreshed = holderOf(server, first.post(V1 + "/auth/refresh").is(200));

    assertDone(refreshed.post(V1 + "/auth/logout"));

    assertRefused(refreshed.get(ME), 401, "login_ended");
    assertRefused(first.post(V1 + "/auth/refresh"), 401, "login_ended");
    ada.api().get(ME).is(200);
  }

  @Test
  void aTokenOfAnotherApiWorksButIsNotRefreshed() {
    assertRefused(ada.api().post(V1 + "/auth/refresh"), 401, "not_renewable");
    ada.api().get(ME).is(200);

    var grant = server.parlor().accounts().login(Credentials.of(ada.name(), PASSWORD));
    for (String token : List.of(grant.refreshToken(), grant.signedRefreshToken(), "nonsense")) {
      assertRefused(server.withToken(LAIR, token).post(V1 + "/auth/refresh"), 401, "invalid_token");
    }
  }

  @Test
  void aNewPasswordNeedsTheOldOneAndEndsOtherSessions() {
    Client other = holderOf(server, login(server, ada.name(), PASSWORD));

    assertRefused(changePassword("wrong", "battery staple"), 403, "wrong_password");
    assertFaults(changePassword(PASSWORD, "7 chars"), "password_too_weak", "new_password");
    assertInvalid(changePassword(null, "battery staple"), "current_password");
    assertDone(changePassword(PASSWORD, "battery staple"));

    login(server, ada.name(), PASSWORD).is(401);
    login(server, ada.name(), "battery staple").is(200);
    ada.api().get(ME).is(200);
    other.post(V1 + "/auth/refresh").is(401);
    assertRefused(ada.api().post(V1 + "/auth/refresh"), 401, "not_renewable");
  }

  private Answer loginWith(String field, String code) {
    return server
        .stranger(LAIR)
        .post(V1 + "/auth/login", "identifier", ada.name(), "password", PASSWORD, field, code);
  }

  private Answer changePassword(String current, String fresh) {
    return ada.api()
        .post(V1 + "/auth/change-password", "current_password", current, "new_password", fresh);
  }
}
