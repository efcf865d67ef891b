package chat.parlor.ws;

import chat.parlor.Parlor;
import chat.parlor.routing.HttpOptions;
import io.javalin.config.JavalinState;
import io.javalin.plugin.Plugin;
import io.javalin.plugin.PluginPriority;
import java.util.List;
import java.util.Objects;

/**
 * Serves Parlor's WebSocket protocol at {@code /ws} and {@code /api/v1/ws}, after the {@linkplain
 * HttpOptions#withPrefix prefix}:
 *
 * <pre>{@code
 * Javalin.create(config -> config.registerPlugin(new ParlorWebSocket(parlor)));
 * }</pre>
 *
 * <p>It changes no server-wide setting and starts no thread. The host's {@code wsBeforeUpgrade}
 * handlers run first and may refuse; its other WebSocket handlers and loggers never see these
 * sockets' frames.
 *
 * <p>When the server stops, each socket gets the replies that it is owed and then the close code
 * 1001. Stopping waits up to 3 seconds for that. The plugin never closes the {@link Parlor}.
 */
public final class ParlorWebSocket extends Plugin<Void> {
  private static final List<String> PATHS = List.of("/ws", "/api/v1/ws");

  private final Parlor parlor;
  private final HttpOptions options;
  private final Timing timing;

  /** Sockets are opened with bearer tokens, so the Parlor needs accounts or an outside identity. */
  public ParlorWebSocket(Parlor parlor) {
    this(parlor, HttpOptions.defaults());
  }

  /** Serves with these options. Give the same to every plugin. */
  public ParlorWebSocket(Parlor parlor, HttpOptions options) {
    this(parlor, options, Timing.system());
  }

  ParlorWebSocket(Parlor parlor, HttpOptions options, Timing timing) {
    this.options = Objects.requireNonNull(options, "options");
    this.parlor = Objects.requireNonNull(parlor, "parlor");
    this.timing = timing;
  }

  /** Late, because the handshake ends the request: other plugins' checks must come before it. */
  @Override
  public PluginPriority priority() {
    return PluginPriority.LATE;
  }

  @Override
  public void onStart(JavalinState state) {
    var sockets = new Sockets();
    var events = new EventFrames();
    var handshake = new Handshake(parlor, options, sockets, events, timing);
    for (String belowPrefix : PATHS) {
      String path = options.prefix() + belowPrefix;
      // Javalin offers an upgrade only on a path that has an endpoint. This one is never reached.
      state.routes.ws(path, endpoint -> {});
      state.routes.wsBeforeUpgrade(path, handshake::upgrade);
      state.routes.get(path, handshake::refusePlainRequest);
    }
    state.jetty.modifyServer(
        server -> server.addEventListener(new Upkeep(server, sockets, events, timing)));
  }
}
