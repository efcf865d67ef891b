package chat.parlor.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** One user's HTTP calls. Any answer but 200 or 201 fails. */
final class Api {
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .executor(Runnable::run)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final ObjectMapper json = new ObjectMapper();
  private final Server server;
  private final String token;

  /** An answer, with the nanoseconds from the request to its last byte. */
  record Answer(String path, JsonNode body, long nanos) {
    /** Fails unless this is the value at a JSON pointer. */
    Answer expect(String pointer, Object value) {
      return require(body.at(pointer).asText().equals(value.toString()), pointer + " = " + value);
    }

    Answer expectItems(String pointer, int count) {
      var list = body.at(pointer);
      return require(list.isArray() && list.size() == count, count + " items at '" + pointer + "'");
    }

    private Answer require(boolean holds, String expectation) {
      if (holds) return this;
      throw new IllegalStateException(path + " should give " + expectation + ", but gave " + body);
    }
  }

  Api(Server server, String token) {
    this.server = server;
    this.token = token;
  }

  /** An access token for a seeded account. */
  static String signIn(Server server, String username) {
    var form = "{\"username\":\"" + username + "\",\"password\":\"" + Seeder.PASSWORD + "\"}";
    return new Api(server, "")
        .call("POST", "/auth/login", form)
        .body()
        .required("access_token")
        .asText();
  }

  Answer get(String path) {
    return call("GET", path, "");
  }

  Answer call(String method, String path, String body) {
    var request =
        HttpRequest.newBuilder(server.uri("http", "/api/v1" + path))
            .timeout(Duration.ofSeconds(30))
            .method(
                method, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
    if (!token.isEmpty()) request.header("Authorization", "Bearer " + token);
    try {
      long start = System.nanoTime();
      var response = client.send(request.build(), BodyHandlers.ofString());
      long nanos = System.nanoTime() - start;
      if (response.statusCode() != 200 && response.statusCode() != 201) {
        throw new IllegalStateException(
            path + " gave " + response.statusCode() + " " + response.body());
      }
      return new Answer(path, json.readTree(response.body()), nanos);
    } catch (IOException e) {
      throw new UncheckedIOException(path + " gave no answer.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted.", e);
    }
  }
}
