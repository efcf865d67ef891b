package chat.parlor.bootstrap.architecture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Each Maven module, its package, and all that it may use besides the JDK and JSpecify. */
enum Layer {
  DOMAIN("chat-domain", "domain", List.of()),
  APPLICATION("chat-application", "application", List.of(DOMAIN)),
  TESTKIT(
      "chat-testkit",
      "testkit",
      List.of(DOMAIN, APPLICATION),
      "org.junit",
      "org.assertj",
      "net.jqwik"),
  PERSISTENCE(
      "adapter-persistence-jdbi", "jdbi", List.of(DOMAIN, APPLICATION), "org.jdbi", "org.h2"),
  LUCENE("adapter-search-lucene", "lucene", List.of(DOMAIN, APPLICATION), "org.apache.lucene"),
  SECURITY(
      "adapter-security",
      "security",
      List.of(DOMAIN, APPLICATION),
      "at.favre.lib",
      "com.eatthepath.otp",
      "com.auth0.jwt",
      "com.auth0.jwk",
      "io.github.bucket4j",
      "com.github.benmanes.caffeine"),
  S3("adapter-media-s3", "s3", List.of(DOMAIN, APPLICATION), "software.amazon.awssdk"),
  REDIS("adapter-cluster-redis", "redis", List.of(DOMAIN, APPLICATION), "io.lettuce", "io.netty"),
  MAIL("adapter-mail-smtp", "mail", List.of(DOMAIN, APPLICATION), "jakarta.mail", "javax.net.ssl"),
  WIRE("wire-json", "wire", List.of(DOMAIN, APPLICATION), "com.fasterxml.jackson"),
  ROUTING(
      "wire-http",
      "routing",
      List.of(DOMAIN, APPLICATION, WIRE),
      "io.javalin",
      "jakarta.servlet",
      "com.fasterxml.jackson"),
  HTTP(
      "adapter-http-javalin",
      "http",
      List.of(DOMAIN, APPLICATION, WIRE, ROUTING),
      "io.javalin",
      "jakarta.servlet",
      "com.google.zxing",
      "com.fasterxml.jackson"),
  DIALECTS(
      "adapter-http-dialects",
      "dialects",
      List.of(DOMAIN, APPLICATION, WIRE, ROUTING),
      "io.javalin",
      "com.fasterxml.jackson"),
  WEBSOCKET(
      "adapter-ws",
      "ws",
      List.of(DOMAIN, APPLICATION, WIRE, ROUTING),
      "io.javalin",
      "jakarta.servlet",
      "org.eclipse.jetty",
      "com.fasterxml.jackson"),
  WEB("web-client", "web", List.of(ROUTING), "io.javalin"),
  BOOTSTRAP(
      "bootstrap",
      "bootstrap",
      List.of(
          DOMAIN,
          APPLICATION,
          PERSISTENCE,
          LUCENE,
          SECURITY,
          MAIL,
          S3,
          REDIS,
          WIRE,
          ROUTING,
          HTTP,
          DIALECTS,
          WEBSOCKET,
          WEB),
      "io.javalin",
      "org.eclipse.jetty",
      "picocli",
      "com.zaxxer.hikari",
      "io.micrometer",
      "ch.qos.logback",
      "org.slf4j"),
  EXAMPLES(
      "examples",
      "examples",
      List.of(DOMAIN, APPLICATION, PERSISTENCE, ROUTING, HTTP, WEBSOCKET, WEB),
      "io.javalin",
      "jakarta.servlet");

  final String artifact;
  private final String folder;
  private final List<Layer> layers;
  private final List<String> libraries;

  Layer(String artifact, String folder, List<Layer> layers, String... libraries) {
    this.artifact = artifact;
    this.folder = folder;
    this.layers = layers;
    this.libraries = List.of(libraries);
  }

  /** The layer that owns a package. The root package itself is the application's front door. */
  static Optional<Layer> of(String root, String name) {
    if (name.equals(root)) return Optional.of(APPLICATION);
    return Stream.of(values()).filter(layer -> within(name, root + "." + layer.folder)).findAny();
  }

  static boolean within(String name, String... parents) {
    return Stream.of(parents).anyMatch(parent -> (name + ".").startsWith(parent + "."));
  }

  boolean mayUse(Layer other) {
    return other == this || layers.contains(other);
  }

  /** The wire modules are the plugins' plumbing, and the two core modules are released as one. */
  boolean mayUseInternalsOf(Layer other) {
    return switch (other) {
      case DOMAIN -> this == DOMAIN || this == APPLICATION;
      case WIRE, ROUTING ->
          this == other || List.of(ROUTING, HTTP, DIALECTS, WEBSOCKET, BOOTSTRAP).contains(this);
      default -> this == other;
    };
  }

  static boolean isInternal(String packageName) {
    return (packageName + ".").contains(".internal.");
  }

  boolean mayUseLibrary(String name) {
    return within(name, "java", "javax.crypto", "javax.sql", "org.jspecify")
        || within(name, libraries.toArray(String[]::new));
  }
}
