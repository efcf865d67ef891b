package chat.parlor.http.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import chat.parlor.http.internal.Reply;
import chat.parlor.http.internal.Request;
import chat.parlor.http.internal.Routes;
import chat.parlor.wire.Json;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The OpenAPI document, and Swagger UI to read it with. Each file is read when it is first asked
 * for, so that a start pays for none of them.
 */
public final class DocsRoutes {
  private static final String OWN = "/chat/parlor/http/";
  private static final String DOCUMENT = OWN + "openapi.yaml";
  private static final String SCRIPT = "text/javascript; charset=utf-8";
  private static final String OWN_ORIGIN_ONLY =
      "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'self'";

  private final Map<String, Reply> files = new ConcurrentHashMap<>();

  public void addTo(Routes routes) {
    routes.atRoot("/docs", DocsRoutes::page);
    addFile(routes, "/openapi.yaml", "application/yaml", () -> read(DOCUMENT));
    addFile(routes, "/openapi.json", "application/json", DocsRoutes::documentAsJson);
    addFile(routes, "/docs/start.js", SCRIPT, () -> read(OWN + "start.js"));
    addFile(routes, "/docs/swagger-ui-bundle.js", SCRIPT, () -> swaggerUi("swagger-ui-bundle.js"));
    addFile(
        routes,
        "/docs/swagger-ui.css",
        "text/css; charset=utf-8",
        () -> swaggerUi("swagger-ui.css"));
  }

  private void addFile(Routes routes, String path, String type, Supplier<byte[]> content) {
    routes.atRoot(
        path, request -> files.computeIfAbsent(path, key -> Reply.content(type, content.get())));
  }

  private static Reply page(Request request) {
    String html =
        new String(read(OWN + "docs.html"), UTF_8).replace("{root}", request.contextPath());
    return Reply.content("text/html; charset=utf-8", html.getBytes(UTF_8))
        .withHeader("Content-Security-Policy", OWN_ORIGIN_ONLY);
  }

  private static byte[] documentAsJson() {
    try {
      return Json.write(new YAMLMapper().readTree(read(DOCUMENT)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // A webjar's paths hold its version, and a host's build may have chosen another than ours.
  private static byte[] swaggerUi(String file) {
    var webjar = new Properties();
    try {
      webjar.load(
          new ByteArrayInputStream(read("/META-INF/maven/org.webjars/swagger-ui/pom.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return read(
        "/META-INF/resources/webjars/swagger-ui/" + webjar.getProperty("version") + "/" + file);
  }

  private static byte[] read(String resource) {
    try (InputStream in = DocsRoutes.class.getResourceAsStream(resource)) {
      if (in == null) throw new IllegalStateException(resource + " is not on the class path");
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
