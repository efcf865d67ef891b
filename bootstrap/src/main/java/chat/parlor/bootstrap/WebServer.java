package chat.parlor.bootstrap;

import chat.parlor.Parlor;
import chat.parlor.bootstrap.internal.log.AccessLog;
import chat.parlor.bootstrap.internal.log.RequestIds;
import chat.parlor.dialects.Dialect;
import chat.parlor.dialects.ParlorDialects;
import chat.parlor.http.ParlorHttp;
import chat.parlor.routing.HttpOptions;
import chat.parlor.routing.internal.ErrorShapes;
import chat.parlor.web.ParlorWebClient;
import chat.parlor.ws.ParlorWebSocket;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.router.EndpointNotFound;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.jspecify.annotations.Nullable;

/** The port, and the Javalin that serves Parlor's plugins on it. */
final class WebServer implements AutoCloseable {
  static final int MAX_HEAD_BYTES = 8 * 1024;
  private static final int STOP_MILLIS = 5_000;

  private static final int MAX_REQUESTS_AT_ONCE = 128;
  private static final int MAX_UPLOADS_AT_ONCE = 64;
  private static final String UPLOADS = "^/api/v1/uploads/[^/]+/content/?$";
  private static final String DOWNLOADS = "^/api/v1/(attachments/[^/]+/content|avatars/[^/]+)/?$";
  private static final String DIALECT_HEALTH = "^/dialects/[a-z]+(/api/v1)?/health(/live)?$";
  private static final Duration MAX_WAIT_FOR_A_TURN = Duration.ofSeconds(2);

  private final Port port;
  private final Metrics metrics;
  private @Nullable Javalin javalin;

  private WebServer(Port port, Metrics metrics) {
    this.port = port;
    this.metrics = metrics;
  }

  /** Takes the port. Connections wait there until {@link #serve}. */
  static WebServer bind(InetSocketAddress address, Metrics metrics) {
    return new WebServer(Port.bind(address, Setting.HOST, Setting.PORT), metrics);
  }

  void serve(Parlor parlor, HttpOptions options, List<Dialect> dialects, boolean withWebClient) {
    javalin =
        Javalin.start(
            config -> {
              configure(config);
              config.registerPlugin(new ParlorHttp(parlor, options));
              config.registerPlugin(new ParlorWebSocket(parlor, options));
              config.registerPlugin(new ParlorDialects(parlor, dialects, options));
              if (withWebClient) config.registerPlugin(new ParlorWebClient(options));
            });
  }

  URI url() {
    return URI.create(port.url());
  }

  /** Lets replies that are under way go out, for a few seconds at most, then frees the port. */
  @Override
  public void close() throws IOException {
    var channel = port.channel();
    try (channel) {
      if (javalin != null) javalin.stop();
    }
  }

  private void configure(JavalinConfig config) {
    var errors = new JsonErrors(ErrorShapes.of(config.unsafe));
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.routes.exception(EndpointNotFound.class, (e, ctx) -> JsonErrors.noSuchRoute(ctx));
    AccessLog.addTo(config, metrics::answered);
    config.jetty.addConnector(this::connector);
    config.jetty.modifyServer(
        jetty -> {
          jetty.setErrorHandler(errors);
          jetty.setHandler(new GracefulHandler(doormen()));
          jetty.setStopTimeout(STOP_MILLIS);
        });
  }

  /**
   * A request holds one of Jetty's 250 threads while it waits for the database. If that stalls,
   * later ones wait a little with no thread, and are then refused. An upload holds one for as long
   * as its sender takes, so uploads have a door of their own. Downloads hold none.
   */
  private static QoSHandler doormen() {
    var uploads = doorman(MAX_UPLOADS_AT_ONCE);
    uploads.includePath(UPLOADS);
    uploads.setHandler(new RequestIds());
    var api = doorman(MAX_REQUESTS_AT_ONCE);
    api.excludePath("/health", "/api/v1/health", DIALECT_HEALTH, UPLOADS, DOWNLOADS);
    api.setHandler(uploads);
    return api;
  }

  private static QoSHandler doorman(int atOnce) {
    var doorman = new QoSHandler();
    doorman.setMaxRequestCount(atOnce);
    doorman.setMaxSuspend(MAX_WAIT_FOR_A_TURN);
    doorman.setMaxSuspendedRequestCount(-1);
    return doorman;
  }

  private ServerConnector connector(Server jetty, HttpConfiguration http) {
    http.setRequestHeaderSize(MAX_HEAD_BYTES);
    // Javalin's router throws on these escapes, which no standard has.
    http.setUriCompliance(http.getUriCompliance().without("parlor", Violation.UTF16_ENCODINGS));
    var connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    try {
      connector.open(port.channel());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return connector;
  }
}
