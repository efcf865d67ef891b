package chat.parlor.bootstrap.edge;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.edge.Document.Route;
import chat.parlor.bootstrap.fixture.Json;
import chat.parlor.bootstrap.fixture.Reply;
import com.auth0.jwt.JWT;
import com.auth0.jwt.JWTCreator;
import com.auth0.jwt.algorithms.Algorithm;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Tries every route of the served document with tokens that must not work, and with bad input. */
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
          "GET /avatars/{key}");

  @Override
  Map<String, String> settings() {
    return Map.of(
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
    var scene = new Scene(document, stranger, stranger.signUp());

    var answering =
        document.routes().stream()
            .filter(route -> !refuses(route, stranger, scene, "missing_token"));

    assertThat(answering.map(Route::name)).containsExactlyInAnyOrderElementsOf(OPEN);
    assertThat(document.routes().stream().filter(Route::isOpen).map(Route::name))
        .containsExactlyInAnyOrderElementsOf(OPEN);
  }

  @Test
  void noOtherRouteTakesATokenThatIsExpiredUnsignedWronglySignedOrRevoked() {
    var login = stranger.signUp();
    var scene = new Scene(document, stranger, login);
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
            assertThat(document.routes())
                .filteredOn(route -> !OPEN.contains(route.name()))
                .filteredOn(route -> !refuses(route, stranger.withToken(token), scene, code))
                .extracting(Route::name)
                .as("routes that do not answer %s", code)
                .isEmpty());
  }

  @Test
  void administratorsRoutesRefuseAnOrdinaryUserWhateverTheirTokenClaims() {
    var scene = new Scene(document, stranger, stranger.signUp());
    var claiming = outside().withClaim("role", "admin").sign(Algorithm.HMAC256(ISSUERS_SECRET));

    for (var caller : List.of(scene.ada(), stranger.withToken(claiming))) {
      assertThat(document.routes())
          .filteredOn(Route::isForAdministrators)
          .isNotEmpty()
          .allSatisfy(
              route ->
                  assertThat(call(route, caller, scene).status()).as(route.name()).isEqualTo(403));
    }
  }

  @Test
  void noRouteFailsForAnOutsideUserWhoHasNoLoginOrAccount() {
    for (var route : document.routes()) {
      String token =
          outside().withSubject(Visitor.newName()).sign(Algorithm.HMAC256(ISSUERS_SECRET));
      var scene = new Scene(document, stranger, token);

      assertThat(call(route, scene.ada(), scene).status()).as(route.name()).isLessThan(500);
    }
  }

  private static boolean refuses(Route route, Visitor caller, Scene scene, String code) {
    if (route.path().equals("/ws")) return caller.upgrade("/ws") == 401;
    var reply = call(route, caller, scene);
    return reply.status() == 401 && Json.parse(reply.body()).get("code").asText().equals(code);
  }

  private static Reply call(Route route, Visitor caller, Scene scene) {
    String body = route.body().isMissingNode() ? "" : scene.body(route.body()).toString();
    return caller.call(route.method(), scene.path(route, Map.of()), body);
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
}
