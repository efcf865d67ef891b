package chat.parlor.bootstrap.internal.log;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.router.InternalRouter;
import io.javalin.websocket.WsHandlerType;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reports each answered request, whichever plugin answered it or none. It never looks at the path
 * or the query, which can hold tokens and the words of a search.
 */
public final class AccessLog implements RequestLog {
  private static final String ROUTE = AccessLog.class.getName();
  private static final Set<String> METHODS =
      Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

  private final Logger log = LoggerFactory.getLogger("chat.parlor.requests");
  private final Consumer<Exchange> metrics;

  private AccessLog(Consumer<Exchange> metrics) {
    this.metrics = metrics;
  }

  /** Call this before any plugin is registered. */
  public static void addTo(JavalinConfig config, Consumer<Exchange> metrics) {
    config.requestLogger.http(
        (ctx, millis) -> {
          var endpoint = ctx.endpoints().lastHttpEndpoint();
          if (endpoint != null) ctx.attribute(ROUTE, endpoint.path);
        });
    config.routes.wsBeforeUpgrade(ctx -> noteSocketRoute(config.unsafe.internalRouter, ctx));
    config.jetty.modifyServer(jetty -> jetty.setRequestLog(new AccessLog(metrics)));
  }

  @Override
  public void log(Request request, Response response) {
    var trail = RequestIds.trailOf(request);
    int status = response.getStatus();
    var exchange =
        new Exchange(
            METHODS.contains(request.getMethod()) ? request.getMethod() : "OTHER",
            request.getAttribute(ROUTE) instanceof String route ? route : "none",
            status,
            status < HttpStatus.BAD_REQUEST_400
                ? Optional.empty()
                : Optional.of(trail.refusal().orElse("http_" + status)),
            System.nanoTime() - request.getBeginNanoTime());
    metrics.accept(exchange);
    if (log.isInfoEnabled()) trail.run(() -> write(exchange));
  }

  private static void noteSocketRoute(InternalRouter router, Context ctx) {
    router.allWsHandlers().stream()
        .filter(entry -> entry.getType() == WsHandlerType.WEBSOCKET && entry.matches(ctx.path()))
        .findFirst()
        .ifPresent(entry -> ctx.attribute(ROUTE, entry.getPath()));
  }

  private void write(Exchange exchange) {
    double millis = Math.round(exchange.nanos() / 1e5) / 10.0;
    var line =
        log.atInfo()
            .addKeyValue("method", exchange.method())
            .addKeyValue("route", exchange.route())
            .addKeyValue("status", exchange.status())
            .addKeyValue("duration_ms", millis);
    if (exchange.refusal().isPresent()) line = line.addKeyValue("code", exchange.refusal().get());
    line.log(
        "{} {} {}{} {} ms",
        exchange.method(),
        exchange.route(),
        exchange.status(),
        exchange.refusal().map(code -> " " + code).orElse(""),
        millis);
  }
}
