package chat.parlor.dialects.lair;

import static chat.parlor.dialects.Dialect.LAIR;
import static chat.parlor.dialects.fixture.TestServer.PASSWORD;
import static chat.parlor.dialects.lair.LairTest.V1;
import static chat.parlor.dialects.lair.LairTest.assertFaults;
import static chat.parlor.dialects.lair.LairTest.assertRefused;
import static chat.parlor.dialects.lair.LairTest.login;
import static chat.parlor.dialects.lair.LairTest.register;
import static chat.parlor.dialects.lair.LairTest.send;
import static chat.parlor.dialects.lair.LairTest.target;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.limit.Limit;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.dialects.fixture.TestServer;
import chat.parlor.testkit.TestClock;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Rate limits, the server's rules for accounts, bodies, and the documents. Time stands still. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LairEdgeTest {
  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T00:00:00Z"));

  @AutoClose
  private final TestServer server =
      new TestServer(
          parlor ->
              parlor
                  .clock(clock)
                  .rateLimits(
                      TestServer.perMinute(
                          clock,
                          Map.of(
                              Limit.SENDING,
                              2,
                              Limit.LOGIN,
                              10,
                              Limit.REGISTRATION,
                              11,
                              Limit.REFRESH,
                              12,
                              Limit.SIGNALS,
                              13,
                              Limit.GENERAL,
                              100))));

  @Test
  void overALimitTheAnswerSaysHowLongToWait() {
    Person ada = server.newUser(LAIR);
    var to = target(server.newUser(LAIR));

    Answer first = send(ada, to, "one").is(201);
    send(ada, to, "two").is(201);
    Answer refused = send(ada, to, "three").is(429);

    assertThat(first.header("X-RateLimit-Remaining")).isEqualTo("1");
    assertThat(Long.parseLong(first.header("X-RateLimit-Reset")))
        .isEqualTo(clock.instant().getEpochSecond() + 30);
    assertThat(refused.header("Retry-After")).isEqualTo("30");
    assertThat(refused.body().replace("\"", ""))
        .isEqualTo(
            "{error:{code:rate_limited,message:Too many requests,details:{retry_after:30}}}");
    ada.api().get(V1 + "/users/me").is(200);
  }

  @Test
  void eachRouteCountsWhereItsNativeTwinDoes() {
    Client ada = server.newUser(LAIR).api();

    assertThat(
            Stream.of(
                    ada.post(V1 + "/auth/login"),
                    ada.post(V1 + "/auth/change-password"),
                    ada.patch(V1 + "/users/me", "current_password", "guess"),
                    ada.patch(V1 + "/users/me"),
                    ada.post(V1 + "/auth/register"),
                    ada.post(V1 + "/auth/refresh"),
                    ada.post(V1 + "/messages/read"),
                    ada.get(V1 + "/rooms"),
                    ada.get(V1 + "/health"),
                    ada.get("/ready"))
                .map(answer -> answer.header("X-RateLimit-Limit")))
        .containsExactly("10", "10", "10", "100", "11", "12", "13", "100", null, null);
  }

  @Test
  void aBodyMustBeOneJsonObjectOfAtMostAMebibyte() {
    Client ada = server.newUser(LAIR).api();

    for (String body : List.of("", "null", "[]", "{")) {
      assertRefused(ada.call("POST", V1 + "/rooms", body), 400, "invalid_json");
    }
    assertRefused(
        ada.call("POST", V1 + "/rooms", " ".repeat((1 << 20) + 1)), 413, "body_too_large");
  }

  @Test
  void theDocumentsAreUnderTheBaseUrlToo() {
    for (String file : List.of("/openapi.json", "/openapi.yaml")) {
      assertThat(fetch(V1 + file).body()).isEqualTo(fetch(file).body()).contains("3.0.3");
    }
    assertThat(fetch(V1 + "/docs").body()).contains("Lair API", LAIR.path() + V1 + "/openapi");
    fetch(V1 + "/docs/swagger-ui-bundle.js");
  }

  @Test
  void closedRegistrationIsClosedHere() {
    try (var own = serverWith(TestServer.accounts().withOpenRegistration(false))) {
      assertRefused(register(own, "ada", "ada@example.com", PASSWORD), 403, "registration_closed");
    }
  }

  @Test
  void theServersRulesForPasswordsAndUnverifiedAddressesHold() {
    var options =
        TestServer.accounts()
            .withPasswordMinLength(12)
            .withMail(mail -> {}, URI.create("https://chat.example.com"))
            .withRequireVerifiedEmail(true);
    try (var own = serverWith(options)) {
      assertFaults(
          register(own, "ada", "ada@example.com", "nine char"), "password_too_weak", "password");

      Answer made = register(own, "ada", "ada@example.com", PASSWORD);

      assertThat(assertRefused(made, 403, "email_not_verified").text("/error/message"))
          .startsWith("The account was made");
      assertRefused(login(own, "ada", PASSWORD), 403, "email_not_verified");
    }
  }

  private Answer fetch(String path) {
    return server.send(server.request(LAIR.path() + path)).is(200);
  }

  private static TestServer serverWith(AccountOptions options) {
    return new TestServer(parlor -> parlor.accounts(options));
  }
}
