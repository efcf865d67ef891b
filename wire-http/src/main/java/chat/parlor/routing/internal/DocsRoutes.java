package chat.parlor.routing.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The OpenAPI document, and Swagger UI to read it with. Each file is read when it is first asked
 * for, so that a start pays for none of them.
 */
public final class DocsRoutes {
  private static final String SCRIPT = "text/javascript; charset=utf-8";
  private static final String OWN_ORIGIN_ONLY =
      "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'self'";

  private final Map<String, Reply> files = new ConcurrentHashMap<>();

  private final String root;
  private final String title;
  private final OpenApi document;

  /**
   * For one API.
   *
   * @param root the path that {@code /docs} and {@code /openapi.json} follow. It may be empty
   * @param title of the page, as HTML
   */
  public DocsRoutes(String root, String title, OpenApi document) {
    this.root = root;
    this.title = title;
    this.document = document;
  }

  public void addTo(Routes routes) {
    routes.atRoot(root + "/docs", this::page);
    addFile(routes, "/openapi.yaml", "application/yaml", document::asYaml);
    addFile(routes, "/openapi.json", "application/json", document::asJson);
    addFile(routes, "/docs/start.js", SCRIPT, mount -> Resources.own("start.js"));
    addFile(
        routes,
        "/docs/swagger-ui-bundle.js",
        SCRIPT,
        mount -> Resources.swaggerUi("swagger-ui-bundle.js"));
    addFile(
        routes,
        "/docs/swagger-ui.css",
        "text/css; charset=utf-8",
        mount -> Resources.swaggerUi("swagger-ui.css"));
  }

  private void addFile(Routes routes, String path, String type, Function<String, byte[]> content) {
    routes.atRoot(
        root + path,
        request ->
            files.computeIfAbsent(path, key -> Reply.content(type, content.apply(request.root()))));
  }

  private Reply page(Request request) {
    String html =
        new String(Resources.own("docs.html"), UTF_8)
            .replace("{root}", request.root() + root)
            .replace("{title}", title);
    return Reply.content("text/html; charset=utf-8", html.getBytes(UTF_8))
        .withHeader("Content-Security-Policy", OWN_ORIGIN_ONLY);
  }
}
