package chat.parlor.bootstrap.edge;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.edge.Document.Route;
import chat.parlor.bootstrap.fixture.Json;
import chat.parlor.bootstrap.fixture.Lengthy;
import chat.parlor.bootstrap.fixture.Reply;
import chat.parlor.dialects.Dialect;
import com.auth0.jwt.JWT;
import com.auth0.jwt.JWTCreator;
import com.auth0.jwt.algorithms.Algorithm;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tries every route of the served documents with tokens that must not work, and with bad input. */
@Lengthy
class SweepIT extends BadInputSweep {
  private static final String SECRET = "own-0123456789abcdef0123456789abcdef";
  private static final String ISSUERS_SECRET = "host-0123456789abcdef0123456789abcdef";

  /** All that anyone may call with no token. Think before adding to it. */
  private static final List<String> OPEN =
      List.of(
          "GET /health",
          "GET /ready",
          "GET /auth/policy",
          "POST /auth/register",
          "POST /auth/login",
          "POST /auth/refresh",
          "POST /auth/logout",
          "POST /auth/verify-email",
          "POST /auth/resend-verification",
          "POST /auth/forgot-password",
          "POST /auth/reset-password",
          "PUT /uploads/{upload_id}/content",
          "GET /attachments/{attachment_id}/content",
          "GET /avatars/{key}",
          "POST /dialects/chatx/auth/auth/login",
          "GET /dialects/lair/health",
          "GET /dialects/lair/ready",
          "GET /dialects/lair/api/v1/health",
          "GET /dialects/lair/api/v1/ready",
          "POST /dialects/lair/api/v1/auth/register",
          "POST /dialects/lair/api/v1/auth/login",
          "GET /dialects/messenger/health",
          "GET /dialects/messenger/health/live",
          "GET /dialects/messenger/health/ready",
          "POST /dialects/messenger/api/v1/auth/register",
          "POST /dialects/messenger/api/v1/auth/login",
          "POST /dialects/messenger/api/v1/auth/refresh",
          "POST /dialects/messenger/api/v1/auth/verify-email",
          "POST /dialects/messenger/api/v1/auth/resend-verification",
          "POST /dialects/messenger/api/v1/auth/request-password-reset",
          "POST /dialects/messenger/api/v1/auth/reset-password");

  @Override
  Map<String, String> settings() {
    return Map.of(
        "PARLOR_DIALECTS",
        Stream.of(Dialect.values())
            .map(Dialect::name)
            .collect(joining(","))
            .toLowerCase(Locale.ROOT),
        "PARLOR_JWT_SECRET",
        SECRET,
        "PARLOR_IDENTITY_ISSUER",
        "host",
        "PARLOR_IDENTITY_AUDIENCE",
        "chat",
        "PARLOR_IDENTITY_SECRET",
        ISSUERS_SECRET);
  }

  @Test
  void onlyTheListedRoutesAnswerWithNoToken() {
    var calls = goodCalls(stranger.signUp());

    assertThat(calls)
        .filteredOn(call -> !call.isRefused(stranger, "missing_token"))
        .map(Call::name)
        .containsExactlyInAnyOrderElementsOf(OPEN);
    assertThat(calls)
        .filteredOn(call -> call.route().isOpen())
        .map(Call::name)
        .containsExactlyInAnyOrderElementsOf(OPEN);
  }

  @Test
  void noOtherRouteTakesATokenThatIsExpiredUnsignedWronglySignedOrRevoked() {
    var login = stranger.signUp();
    var calls = goodCalls(login);
    var revoked = stranger.signIn(login.at("/user/email").asText());
    stranger.post("/auth/logout", "{'refresh_token':'%s'}", revoked.get("refresh_token").asText());
    var past = Instant.now().minusSeconds(1);
    var own = Algorithm.HMAC256(SECRET);
    var issuers = Algorithm.HMAC256(ISSUERS_SECRET);
    // Each bad token differs from one of these in one thing.
    stranger.withToken(copyOf(login).sign(own)).get("/me").expect(200);
    stranger.withToken(outside().sign(issuers)).get("/me").expect(200);

    var codes =
        Map.of(
            copyOf(login).withExpiresAt(past).sign(own), "token_expired",
            copyOf(login).sign(Algorithm.none()), "invalid_token",
            copyOf(login).sign(issuers), "invalid_token",
            revoked.get("access_token").asText(), "login_ended",
            outside().withExpiresAt(past).sign(issuers), "token_expired",
            outside().sign(Algorithm.none()), "invalid_token",
            outside().sign(own), "invalid_token");

    codes.forEach(
        (token, code) ->
            assertThat(calls)
                .filteredOn(call -> !OPEN.contains(call.name()))
                .filteredOn(call -> !call.isRefused(stranger.withToken(token), code))
                .extracting(Call::name)
                .as("routes that do not answer %s", code)
                .isEmpty());
  }

  @Test
  void administratorsRoutesRefuseAnOrdinaryUserWhateverTheirTokenClaims() {
    var login = stranger.signUp();
    var calls = goodCalls(login);
    var claiming = outside().withClaim("role", "admin").sign(Algorithm.HMAC256(ISSUERS_SECRET));

    for (String token : List.of(login.get("access_token").asText(), claiming)) {
      assertThat(calls)
          .filteredOn(call -> call.route().isForAdministrators())
          .isNotEmpty()
          .allSatisfy(
              call ->
                  assertThat(call.by(stranger.withToken(token)).status())
                      .as(call.name())
                      .isEqualTo(403));
    }
  }

  @Test
  void noRouteFailsForAnOutsideUserWhoHasNoLoginOrAccount() {
    for (var api : documents) {
      api.routes().parallelStream()
          .forEach(
              route -> {
                String token =
                    outside()
                        .withSubject(Visitor.newName())
                        .sign(Algorithm.HMAC256(ISSUERS_SECRET));
                var scene = new Scene(api, stranger, token);

                assertThat(Call.of(route, scene).by(scene.ada()).status())
                    .as(route.name())
                    .isLessThan(500);
              });
    }
  }

  /** A request for each route of each API, about things of this login's user. */
  private List<Call> goodCalls(JsonNode login) {
    var calls = new ArrayList<Call>();
    for (var api : documents) {
      var scene = new Scene(api, stranger, login);
      api.routes().forEach(route -> calls.add(Call.of(route, scene)));
    }
    return calls;
  }

  private static JWTCreator.Builder copyOf(JsonNode login) {
    byte[] payload =
        Base64.getUrlDecoder().decode(JWT.decode(login.get("access_token").asText()).getPayload());
    return JWT.create().withPayload(new String(payload, StandardCharsets.UTF_8));
  }

  private static JWTCreator.Builder outside() {
    return JWT.create()
        .withIssuer("host")
        .withAudience("chat")
        .withSubject("17")
        .withExpiresAt(Instant.now().plusSeconds(3_600));
  }

  private record Call(Route route, String target, String body) {
    static Call of(Route route, Scene scene) {
      String body = route.body().isMissingNode() ? "" : scene.body(route.body()).toString();
      return new Call(route, scene.path(route, Map.of()) + scene.query(route, ""), body);
    }

    String name() {
      return route.name();
    }

    Reply by(Visitor caller) {
      return route.call(caller, target, body);
    }

    boolean isRefused(Visitor caller, String code) {
      if (name().equals("GET /ws")) return caller.upgrade("/ws") == 401;
      // A dialect has codes of its own, or none. With no body to read, only a token can be at
      // fault.
      if (!route.isNative()) return route.call(caller, target, "").status() == 401;
      var reply = by(caller);
      return reply.status() == 401 && Json.parse(reply.body()).get("code").asText().equals(code);
    }
  }
}
