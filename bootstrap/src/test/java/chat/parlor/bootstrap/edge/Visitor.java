package chat.parlor.bootstrap.edge;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;

import chat.parlor.bootstrap.fixture.Reply;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletionException;

/** A client that sends whatever it is given to one server. Paths are below its base. */
record Visitor(HttpClient http, URI server, String base, Map<String, String> headers) {
  static final String NATIVE = "/api/v1";
  static final String PASSWORD = "correct horse";

  static Visitor of(ServerProcess server) {
    var http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    return new Visitor(http, server.url(), NATIVE, Map.of());
  }

  Visitor with(String header, String value) {
    var more = new HashMap<>(headers);
    more.put(header, value);
    return new Visitor(http, server, base, more);
  }

  /** The same client, for the API at another base. */
  Visitor under(String otherBase) {
    return new Visitor(http, server, otherBase, headers);
  }

  Visitor withToken(String token) {
    return with("Authorization", "Bearer " + token);
  }

  /** Registers someone new, and gives the answer to their login. */
  JsonNode signUp() {
    String name = newName();
    post(
            "/auth/register",
            "{'username':'%s','email':'%1$s@example.com','password':'%s'}",
            name,
            PASSWORD)
        .expect(201);
    return signIn(name + "@example.com");
  }

  JsonNode signIn(String email) {
    return post("/auth/login", "{'email':'%s','password':'%s'}", email, PASSWORD).expect(200);
  }

  static String newName() {
    return "n" + UUID.randomUUID().toString().substring(24);
  }

  Reply get(String path) {
    return call("GET", path, "");
  }

  /** Posts JSON that is written with single quotes. */
  Reply post(String path, String template, Object... values) {
    return call("POST", path, template.replace('\'', '"').formatted(values));
  }

  Reply call(String method, String path, String body) {
    var request =
        HttpRequest.newBuilder(URI.create(server + base + path))
            .method(method, BodyPublishers.ofString(body))
            .timeout(PATIENCE);
    headers.forEach(request::header);
    return send(request);
  }

  Reply send(HttpRequest.Builder request) {
    return Reply.to(request.build(), http);
  }

  /** The status of a WebSocket upgrade. A socket that opens is dropped. */
  int upgrade(String path) {
    var builder = http.newWebSocketBuilder().connectTimeout(PATIENCE);
    headers.forEach(builder::header);
    var url = URI.create("ws://" + server.getAuthority() + base + path);
    try {
      builder.buildAsync(url, new WebSocket.Listener() {}).join().abort();
      return 101;
    } catch (CompletionException e) {
      if (e.getCause() instanceof WebSocketHandshakeException refused) {
        return refused.getResponse().statusCode();
      }
      throw e;
    }
  }
}
