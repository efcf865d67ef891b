package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.file.FileOptions;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.routing.HttpOptions;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A Parlor in memory, behind a Javalin on loopback. */
final class TestServer implements AutoCloseable {
  static final String PASSWORD = "correct horse";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final AtomicInteger names = new AtomicInteger();
  private final Parlor parlor;
  private final Javalin javalin;

  TestServer() {
    this(builder -> {}, config -> {});
  }

  /** Lets a test change the Parlor, and play the host once the plugin is registered. */
  TestServer(Consumer<Parlor.Builder> setUp, Consumer<JavalinConfig> host) {
    this(setUp, host, HttpOptions.defaults());
  }

  TestServer(Consumer<Parlor.Builder> setUp, Consumer<JavalinConfig> host, HttpOptions options) {
    var builder =
        Parlor.builder()
            .storage(JdbiStorage.inMemory())
            .files(FileOptions.in(Path.of("target", "uploaded")))
            .accounts(AccountOptions.of(new BcryptHasher(4), new JwtFormat()));
    setUp.accept(builder);
    parlor = builder.build();
    javalin =
        Javalin.create(
                config -> {
                  config.registerPlugin(new ParlorHttp(parlor, options));
                  host.accept(config);
                })
            .start("127.0.0.1", 0);
  }

  Parlor parlor() {
    return parlor;
  }

  Javalin javalin() {
    return javalin;
  }

  String uniqueName() {
    return "user" + names.incrementAndGet() + "x";
  }

  Client anonymous() {
    return new Client(this, null, null);
  }

  Client withToken(String token) {
    return new Client(this, null, token);
  }

  Client newUser() {
    return newUser(uniqueName());
  }

  Client newUser(String name) {
    anonymous()
        .post(
            "/auth/register",
            "username",
            name,
            "email",
            name + "@example.com",
            "password",
            PASSWORD)
        .is(201);
    Answer login = login(name);
    return new Client(this, login.text("/user/id"), login.text("/access_token"));
  }

  Answer login(String name) {
    return anonymous().post("/auth/login", "username", name, "password", PASSWORD).is(200);
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + javalin.port() + path))
        .timeout(Duration.ofSeconds(30));
  }

  /** Sends a request that the OpenAPI document does not describe. */
  Answer send(HttpRequest.Builder request) {
    try {
      var response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Sends what no HTTP library would, says no more, and gives the whole response. */
  String sendRaw(String head, String body) throws IOException {
    try (var socket = new Socket(InetAddress.getByName("127.0.0.1"), javalin.port())) {
      socket.setSoTimeout(30_000);
      socket
          .getOutputStream()
          .write(
              (head + "\r\nHost: elsewhere.example\r\nConnection: close\r\n\r\n" + body)
                  .getBytes(UTF_8));
      if (!body.isEmpty()) socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Override
  public void close() {
    javalin.stop();
    parlor.close();
  }
}
