package chat.parlor.web;

import chat.parlor.routing.HttpOptions;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.plugin.Plugin;
import java.util.List;
import java.util.Objects;

/**
 * Serves the web client at {@code /}, with its files at {@code /parlor.js} and under {@code
 * /parlor/} and {@code /parlor-ui/}, all after the {@linkplain HttpOptions#withPrefix prefix}. It
 * expects the HTTP and WebSocket plugins beside it.
 *
 * <pre>{@code
 * config.registerPlugin(new ParlorHttp(parlor));
 * config.registerPlugin(new ParlorWebSocket(parlor));
 * config.registerPlugin(new ParlorWebClient());
 * }</pre>
 *
 * <p>It changes no server-wide setting, and a route that the host has declared stays the host's.
 */
public final class ParlorWebClient extends Plugin<Void> {
  private final HttpOptions options;
  private final Assets assets = new Assets();

  /** Serves with the {@linkplain HttpOptions#defaults() default options}. */
  public ParlorWebClient() {
    this(HttpOptions.defaults());
  }

  /** Serves with these options. Give the same to every plugin. */
  public ParlorWebClient(HttpOptions options) {
    this.options = Objects.requireNonNull(options, "options");
  }

  @Override
  public void onStart(JavalinState state) {
    declare(state, "/", this::page);
    // For a host whose router tells "/chat" from "/chat/".
    if (!options.prefix().isEmpty()) declare(state, "", this::page);
    declare(state, "/parlor.js", ctx -> shared(ctx, "parlor.js"));
    declare(state, "/parlor/{file}", ctx -> shared(ctx, "parlor/" + ctx.pathParam("file")));
    declare(state, "/parlor-ui/<file>", ctx -> file(ctx, "parlor-ui/" + ctx.pathParam("file")));
  }

  private void declare(JavalinState state, String belowPrefix, Handler handler) {
    String path = options.prefix() + belowPrefix;
    for (var method : List.of(HandlerType.GET, HandlerType.HEAD)) {
      boolean isHosts =
          state.internalRouter.findHttpHandlerEntries(method, null).stream()
              .anyMatch(entry -> entry.endpoint.path.equals(path));
      if (isHosts) return;
      state.routes.addHttpHandler(method, path, handler);
    }
  }

  private void page(Context ctx) {
    String path = ctx.path();
    // The page's URLs are all relative, and from "/chat" they would miss "/chat/".
    if (!path.endsWith("/")) {
      ctx.redirect("./" + path.substring(path.lastIndexOf('/') + 1) + "/");
      return;
    }
    Asset page = assets.find("index.html").orElseThrow();
    ctx.header("Content-Security-Policy", Policy.of(page.text(), options.fileOrigins()));
    ctx.header("Referrer-Policy", "same-origin");
    page.writeTo(ctx);
  }

  // A browser loads another origin's module only with this header. The files hold no secret.
  private void shared(Context ctx, String name) {
    ctx.header("Access-Control-Allow-Origin", "*");
    file(ctx, name);
  }

  private void file(Context ctx, String name) {
    assets
        .find(name)
        .ifPresentOrElse(
            asset -> asset.writeTo(ctx),
            () -> ctx.status(HttpStatus.NOT_FOUND).result("There is no such file."));
  }
}
