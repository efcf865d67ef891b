package chat.parlor.bootstrap.edge;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.interfaces.RSAPrivateKey;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The jar behind a proxy, with rate limits, no accounts of its own, and a provider on loopback. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OutsideIdentityIT {
  private HttpServer provider;
  private Algorithm signature;
  private ServerProcess server;
  private Visitor stranger;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException, NoSuchAlgorithmException {
    var generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    var key = (RSAPrivateKey) generator.generateKeyPair().getPrivate();
    signature = Algorithm.RSA256(key);
    provider = publish(key.getModulus());
    server =
        new ServerProcess(folder)
            .start(
                "--local-accounts=off",
                "--identity-issuer=https://id.example",
                "--identity-audience=chat",
                "--identity-jwks-url=http://127.0.0.1:" + provider.getAddress().getPort(),
                "--identity-admin=boss",
                "--rate-limits=on",
                "--rate-limit-sending=3/24h",
                "--rate-limit-registration=1/24h",
                "--repeat-cooldown-seconds=3600",
                "--trusted-proxies=127.0.0.1",
                "--cors-origins=https://a.example, https://b.example");
    stranger = Visitor.of(server);
  }

  @AfterAll
  void stop() {
    server.close();
    provider.stop(0);
  }

  @Test
  void theProvidersUsersHaveAProfileWithNoEmail() {
    var reply = stranger.withToken(token("ada")).with("Origin", "https://b.example").get("/me");

    assertThat(reply.expect(200).get("username").asText()).isEqualTo("ada");
    assertThat(reply.expect(200).get("email").isNull()).isTrue();
    assertThat(reply.expect(200).get("role").asText()).isEqualTo("user");
    assertThat(reply.headers().firstValue("Access-Control-Allow-Origin"))
        .contains("https://b.example");
    assertThat(stranger.withToken(token("boss")).get("/me").expect(200).get("role").asText())
        .isEqualTo("admin");
  }

  @Test
  void signingUpIsRefusedAndCountsByTheForwardedAddress() {
    String form = "{'username':'ada','email':'ada@example.com','password':'correct horse'}";
    var first = stranger.with("X-Forwarded-For", "192.0.2.1");

    assertThat(first.post("/auth/register", form).expect(404).get("code").asText())
        .isEqualTo("unsupported");
    first.post("/auth/register", form).expect(429);
    stranger.with("X-Forwarded-For", "192.0.2.2").post("/auth/register", form).expect(404);
  }

  @Test
  void theRoutesOfOnesOwnAccountSayThatThereAreNoAccounts() {
    var cy = stranger.withToken(token("cy"));

    assertThat(
            List.of(
                cy.get("/me/sessions"), cy.post("/me/2fa/setup", "{'password':'correct horse'}")))
        .allSatisfy(
            reply ->
                assertThat(reply.expect(404).get("error").asText()).contains("without accounts"));
  }

  @Test
  void aSocketAndHttpShareTheLimitOnSendingAndTheCooldown() {
    var bob = new Api(server).withToken(token("bob"));
    String room = bob.post("/rooms", Map.of("name", "general")).expect(201).get("id").asText();
    String messages = "/rooms/" + room + "/messages";

    try (var socket = bob.connect()) {
      socket.call(Map.of("type", "send", "conversation_id", room, "content", "one"));
      var repeated = bob.post(messages, Map.of("content", "one")).expect(429);
      bob.post(messages, Map.of("content", "two")).expect(201);
      socket.send(Map.of("type", "send", "conversation_id", room, "content", "three"));

      assertThat(repeated.get("code").asText()).isEqualTo("repeated_message");
      assertThat(socket.await("error").get("code").asText()).isEqualTo("rate_limited");
    }
  }

  private String token(String name) {
    return JWT.create()
        .withIssuer("https://id.example")
        .withAudience("chat")
        .withSubject(name)
        .withClaim("name", name)
        .withClaim("email", name + "@example.com")
        .withExpiresAt(Instant.now().plusSeconds(3_600))
        .sign(signature);
  }

  private static HttpServer publish(BigInteger modulus) throws IOException {
    byte[] keys =
        "{\"keys\":[{\"kty\":\"RSA\",\"e\":\"AQAB\",\"n\":\"%s\"}]}"
            .formatted(
                Base64.getUrlEncoder().withoutPadding().encodeToString(modulus.toByteArray()))
            .getBytes(StandardCharsets.UTF_8);
    var http = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    http.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, keys.length);
          exchange.getResponseBody().write(keys);
          exchange.close();
        });
    http.start();
    return http;
  }
}
