package chat.parlor.examples;

import static chat.parlor.examples.HelloRoomTest.find;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;

class JavalinHostTest {
  private final HttpClient browser =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  @Test
  void whoeverSignsInToTheHostCanChatUntilTheySignOut() throws Exception {
    Javalin app = JavalinHost.start(0);
    String host = "http://127.0.0.1:" + app.port();
    try {
      assertThat(get(host + "/").body()).contains("An application with chat");
      assertThat(get(host + "/chat/api/v1/me").statusCode()).isEqualTo(401);

      assertThat(post(host + "/sign-in", "name=ada").body()).contains("<title>Parlor</title>");
      assertThat(get(host + "/chat/api/v1/me").body()).contains("\"username\":\"ada\"");
      assertThat(post(host + "/chat/api/v1/rooms", "{\"name\":\"general\"}").statusCode())
          .isEqualTo(201);
      assertThat(firstFrame(host.replace("http", "ws") + "/chat/ws")).contains("\"ready\"");

      post(host + "/sign-out", "");
      assertThat(get(host + "/chat/api/v1/me").statusCode()).isEqualTo(401);
    } finally {
      app.stop();
    }
  }

  @Test
  void theManualShowsHowTheExampleMountsParlor() throws IOException {
    var source = Path.of("src/main/java/chat/parlor/examples/JavalinHost.java");
    var mounting = find(source, "void mountChat\\(.*?\\{\n(.*?)\n  }\n").stripIndent();

    assertThat(find(Path.of("../docs/mounting.md"), "```java\n(.*?)\n```")).isEqualTo(mounting);
  }

  private String firstFrame(String url) throws Exception {
    var first = new CompletableFuture<String>();
    var listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
            first.complete(text.toString());
            return null;
          }
        };
    var socket = browser.newWebSocketBuilder().buildAsync(URI.create(url), listener).join();
    try {
      return first.get(20, SECONDS);
    } finally {
      socket.abort();
    }
  }

  private HttpResponse<String> get(String url) throws Exception {
    return send(HttpRequest.newBuilder(URI.create(url)));
  }

  private HttpResponse<String> post(String url, String body) throws Exception {
    return send(
        HttpRequest.newBuilder(URI.create(url))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
