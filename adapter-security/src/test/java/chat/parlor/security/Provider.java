package chat.parlor.security;

import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** An identity provider on loopback, which serves whatever a test has it publish. */
final class Provider implements AutoCloseable {
  final AtomicInteger fetches = new AtomicInteger();
  private final HttpServer server;
  private volatile int status = 200;
  private volatile String body = "";
  private volatile CompletableFuture<Boolean> released = CompletableFuture.completedFuture(true);

  /** A key pair with the id under which it is published. */
  record Key(String id, KeyPair pair) {
    static Key rsa(String id, int bits) {
      return generate(id, "RSA", bits);
    }

    static Key ec(String id, int bits) {
      return generate(id, "EC", bits);
    }

    private static Key generate(String id, String kind, int bits) {
      try {
        var generator = KeyPairGenerator.getInstance(kind);
        generator.initialize(bits);
        return new Key(id, generator.generateKeyPair());
      } catch (NoSuchAlgorithmException e) {
        throw new AssertionError(e);
      }
    }

    Algorithm algorithm() {
      if (pair.getPrivate() instanceof RSAPrivateKey rsa) return Algorithm.RSA256(rsa);
      var ec = (ECPrivateKey) pair.getPrivate();
      return ec.getParams().getOrder().bitLength() == 256
          ? Algorithm.ECDSA256(ec)
          : Algorithm.ECDSA384(ec);
    }

    String token() {
      return token(Map.of("sub", "ada"));
    }

    String token(Map<String, ?> claims) {
      return JWT.create().withKeyId(id).withPayload(claims).sign(algorithm());
    }

    /** As a JWK. {@code more} is further members, each with a comma after it. */
    String jwk(String more) {
      String start = "{" + more + "'kid':'" + id + "',";
      if (pair.getPublic() instanceof RSAPublicKey rsa) {
        return start
            + "'kty':'RSA','n':'%s','e':'%s'}"
                .formatted(text(rsa.getModulus()), text(rsa.getPublicExponent()));
      }
      var ec = (ECPublicKey) pair.getPublic();
      return start
          + "'kty':'EC','crv':'P-%s','x':'%s','y':'%s'}"
              .formatted(
                  ec.getParams().getOrder().bitLength(),
                  text(ec.getW().getAffineX()),
                  text(ec.getW().getAffineY()));
    }

    private static String text(BigInteger number) {
      return Base64.getUrlEncoder().withoutPadding().encodeToString(number.toByteArray());
    }
  }

  Provider() {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(
        "/",
        exchange -> {
          fetches.incrementAndGet();
          released.join();
          byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
          exchange.getResponseHeaders().add("Location", "/elsewhere");
          exchange.sendResponseHeaders(status, bytes.length);
          exchange.getResponseBody().write(bytes);
          exchange.close();
        });
    server.start();
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/jwks");
  }

  void publish(Key... keys) {
    publishJwks(Stream.of(keys).map(key -> key.jwk("")).toArray(String[]::new));
  }

  void publishJwks(String... jwks) {
    answer(200, "{'keys':[" + String.join(",", jwks) + "]}");
  }

  /** Single quotes stand for double ones. */
  void answer(int newStatus, String newBody) {
    status = newStatus;
    body = newBody.replace('\'', '"');
  }

  void stall() {
    released = new CompletableFuture<>();
  }

  void release() {
    released.complete(true);
  }

  @Override
  public void close() {
    release();
    server.stop(0);
  }
}
