package chat.parlor.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.routing.HttpOptions;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ParlorWebClientTest {
  private static final Pattern REFERENCE =
      Pattern.compile("\"((?:\\.\\.?/|parlor-ui/)[\\w./-]+\\.(?:js|css|svg))\"");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ArrayDeque<Javalin> started = new ArrayDeque<>();

  @AfterEach
  void stop() {
    started.forEach(Javalin::stop);
  }

  @Test
  void everyFileThatThePageNeedsIsServedUnderTheHostsPrefix() throws Exception {
    URI root = serve(HttpOptions.defaults(), config -> config.router.contextPath = "/chat");
    URI page = root.resolve("/chat/");
    var found = new HashSet<>(List.of(page));

    for (var due = new ArrayDeque<>(found); !due.isEmpty(); ) {
      URI file = due.remove();
      var answer = get(file);
      assertThat(answer.statusCode()).as("%s", file).isEqualTo(200);
      REFERENCE
          .matcher(answer.body())
          .results()
          .map(match -> match.group(1))
          .map(name -> (name.startsWith(".") ? file : page).resolve(name))
          .filter(found::add)
          .forEach(due::add);
    }

    assertThat(found)
        .allMatch(file -> file.getPath().startsWith("/chat/"))
        .contains(page.resolve("parlor/outbox.js"), page.resolve("parlor-ui/vendor/htm.js"));
    URI bare = root.resolve("/chat");
    assertThat(bare.resolve(header(get(bare), "Location"))).isEqualTo(page);
  }

  @Test
  void thePolicyAdmitsAFileStoreForFilesAlone() throws Exception {
    var store = URI.create("https://files.example.com:9000/bucket");
    URI root = serve(HttpOptions.defaults().withFileOrigins(List.of(store)), config -> {});

    String policy = header(get(root), "Content-Security-Policy");

    assertThat(policy).startsWith("default-src 'none'").doesNotContain("unsafe", "*");
    assertThat(policy.split("; "))
        .filteredOn(directive -> directive.contains("example.com"))
        .containsExactly(
            "img-src 'self' blob: data: https://files.example.com:9000",
            "media-src 'self' https://files.example.com:9000",
            "connect-src 'self' https://files.example.com:9000");
  }

  @Test
  void aFileOriginMustBeAWebAddress() {
    assertThatThrownBy(() -> HttpOptions.defaults().withFileOrigins(List.of(URI.create("*"))))
        .hasMessageContaining("https://files.example.com");
  }

  @Test
  void otherPagesMayLoadTheLibraryAndAnUnchangedFileIsNotSentAgain() throws Exception {
    URI root = serve(HttpOptions.defaults(), config -> {});

    for (String name : List.of("parlor.js", "parlor/chat.js")) {
      var first = get(root.resolve(name));
      var second = get(root.resolve(name), "If-None-Match", header(first, "ETag"));

      assertThat(header(first, "Content-Type")).startsWith("text/javascript");
      assertThat(List.of(first, second))
          .allMatch(answer -> header(answer, "Access-Control-Allow-Origin").equals("*"));
      assertThat(second.statusCode()).isEqualTo(304);
    }
  }

  @Test
  void nothingElseOnTheClassPathIsServed() throws Exception {
    URI root = serve(HttpOptions.defaults(), config -> {});

    for (String name : List.of("absent.js", "css", "..%2Findex.html", "..%2F..%2FAssets.class")) {
      assertThat(get(root.resolve("parlor-ui/" + name)).statusCode()).as(name).isIn(400, 404);
    }
  }

  @Test
  void aHostKeepsItsOwnFrontPage() throws Exception {
    URI root =
        serve(
            HttpOptions.defaults(),
            config -> config.routes.get("/", ctx -> ctx.result("the host's")));

    assertThat(get(root).body()).isEqualTo("the host's");
    assertThat(get(root.resolve("parlor.js")).statusCode()).isEqualTo(200);
  }

  @Test
  void underAPrefixItTakesNothingOutsideIt() throws Exception {
    var root =
        serve(
            HttpOptions.defaults().withPrefix("/chat"),
            config -> config.router.ignoreTrailingSlashes = false);

    assertThat(header(get(root.resolve("chat")), "Location")).isEqualTo("./chat/");
    assertThat(header(get(root.resolve("chat/")), "Content-Security-Policy")).contains("'self'");
    assertThat(get(root.resolve("chat/parlor-ui/main.js")).statusCode()).isEqualTo(200);
    assertThat(get(root).statusCode()).isEqualTo(404);
    assertThat(get(root.resolve("parlor.js")).statusCode()).isEqualTo(404);
  }

  private URI serve(HttpOptions options, Consumer<JavalinConfig> host) {
    var javalin =
        Javalin.create(
            config -> {
              config.registerPlugin(new ParlorWebClient(options));
              host.accept(config);
            });
    started.add(javalin.start("127.0.0.1", 0));
    return URI.create("http://127.0.0.1:" + javalin.port() + "/");
  }

  private HttpResponse<String> get(URI url, String... headers) throws Exception {
    var request = HttpRequest.newBuilder(url);
    if (headers.length > 0) request.headers(headers);
    return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static String header(HttpResponse<?> answer, String name) {
    return answer.headers().firstValue(name).orElse("");
  }
}
