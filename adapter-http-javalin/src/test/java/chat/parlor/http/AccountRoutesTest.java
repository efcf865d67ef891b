package chat.parlor.http;

import static chat.parlor.http.TestServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class AccountRoutesTest {
  private final TestServer server;
  private final Client anyone;
  private final String name;

  AccountRoutesTest(TestServer server) {
    this.server = server;
    anyone = server.anonymous();
    name = server.uniqueName();
  }

  @Test
  void anyoneMayLearnTheRulesForSigningUp() {
    anyone.get("/auth/policy").is(200).has("/local_accounts", true).has("/open_registration", true);

    var strict =
        AccountOptions.of(new BcryptHasher(4), new JwtFormat())
            .withOpenRegistration(false)
            .withPasswordMinLength(12);
    try (var closed = new TestServer(builder -> builder.accounts(strict), config -> {})) {
      closed
          .anonymous()
          .get("/auth/policy")
          .has("/open_registration", false)
          .has("/password_min_length", 12)
          .has("/require_verified_email", false);
    }
  }

  @Test
  void registeringGivesTheProfileThatLoginAndMeGive() {
    Answer user =
        register(name, name + "@example.com", PASSWORD)
            .is(201)
            .has("/username", name)
            .has("/display_name", name)
            .has("/avatar_url", null)
            .has("/email", name + "@example.com");
    Answer login = server.login(name).has("/expires_in", 900);

    assertThat(user.text("/created_at"))
        .matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{6}Z");
    assertThat(login.at("/user")).isEqualTo(user.at(""));
    assertThat(login.header("Cache-Control")).isEqualTo("no-store");
    assertThat(server.withToken(login.text("/access_token")).get("/me").at(""))
        .isEqualTo(user.at(""));
  }

  @Test
  void emailsAndUsernamesAreTrimmedAndComparedIgnoringCase() {
    register(name, name + "@Example.com ", PASSWORD).is(201);

    anyone.post("/auth/login", "email", name + "@example.com", "password", PASSWORD).is(200);
    register(name + "2", name + "@example.com", PASSWORD).isRefused(409, "email_taken");
    register(name.toUpperCase(Locale.ROOT), name + "@example.org", PASSWORD)
        .isRefused(409, "username_taken");
  }

  @Test
  void aBadRegistrationNamesEveryFieldAtFault() {
    register("a b", "nowhere", "short").faults("username", "email", "password");
    anyone.post("/auth/register", "username", name, "password", PASSWORD).faults("email");
  }

  @Test
  void everyByteOfALongPasswordCounts() {
    String stem = "x".repeat(99);
    register(name, name + "@example.com", stem + "a").is(201);

    anyone
        .post("/auth/login", "username", name, "password", stem + "b")
        .isRefused(401, "invalid_credentials");
    anyone.post("/auth/login", "username", name, "password", stem + "a").is(200);
  }

  @Test
  void aNameThatCannotBeStoredIsBlamedOnTheFieldThatHeldIt() {
    anyone.post("/auth/login", "email", "a\0b", "password", PASSWORD).faults("email");
    anyone.post("/auth/login", "username", "a\0@b", "password", PASSWORD).faults("username");
  }

  @Test
  void aLoginNeedsANameThatExists() {
    anyone.post("/auth/login", "password", PASSWORD).faults("email");
    anyone
        .post("/auth/login", "username", name, "password", PASSWORD)
        .isRefused(401, "invalid_credentials");
  }

  @Test
  void loggingOutEndsThatLoginAlone() {
    Client elsewhere = server.newUser(name);
    String refresh = server.login(name).text("/refresh_token");
    Client here =
        server.withToken(
            anyone.post("/auth/refresh", "refresh_token", refresh).text("/access_token"));
    here.get("/me").is(200);

    anyone.post("/auth/logout", "refresh_token", refresh).is(204);

    here.get("/me").isRefused(401, "login_ended");
    anyone.post("/auth/refresh", "refresh_token", refresh).isRefused(401, "login_ended");
    anyone.post("/auth/logout", "refresh_token", refresh).is(204);
    elsewhere.get("/me").is(200);
    server.withToken(server.login(name).text("/access_token")).get("/me").is(200);
  }

  @Test
  void refreshAndLogoutNeedTheToken() {
    anyone.postText("/auth/refresh", "{}").faults("refresh_token");
    anyone.postText("/auth/logout", "{}").faults("refresh_token");
  }

  @Test
  void onlyABearerTokenOfOursSignsIn() {
    String token = server.newUser().token();

    assertThat(
            server
                .withToken("nonsense")
                .get("/me")
                .isRefused(401, "invalid_token")
                .header("WWW-Authenticate"))
        .isEqualTo("Bearer");
    server
        .send(server.request("/api/v1/me").header("Authorization", "Basic " + token))
        .isRefused(401, "missing_token");
    anyone.get("/me?token=" + token).isRefused(401, "missing_token");
    server.send(server.request("/api/v1/me").header("Authorization", "bearer " + token)).is(200);
  }

  @Test
  void othersAreFoundByNameAndShowNoEmailOrExternalId() {
    Client ada = server.newUser();
    String member =
        anyone
            .post(
                "/auth/register",
                "username",
                name + "a",
                "email",
                name + "@example.com",
                "password",
                PASSWORD,
                "display_name",
                "Zoë " + name)
            .text("/id");
    String guest = server.parlor().users().ensure("crm:" + name, name + "b").id().toString();

    assertThat(ada.get("/users/" + member).has("/display_name", "Zoë " + name).body())
        .doesNotContain("example.com");
    assertThat(ada.get("/users/" + guest).is(200).body()).doesNotContain("crm:");
    assertThat(ada.get("/users?q=zoe+" + name).each("/id")).containsExactly(member);
    assertThat(ada.pages("/users?limit=1&q=" + name, "/id"))
        .containsExactly(List.of(member), List.of(guest));
    ada.get("/users/" + UUID.randomUUID()).isRefused(404, "user_not_found");
  }

  private Answer register(String username, String email, String password) {
    return anyone.post(
        "/auth/register", "username", username, "email", email, "password", password);
  }
}
