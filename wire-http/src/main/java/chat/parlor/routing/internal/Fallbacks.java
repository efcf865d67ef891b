package chat.parlor.routing.internal;

import chat.parlor.application.monitor.Monitor;
import chat.parlor.domain.Refusal;
import chat.parlor.wire.internal.ErrorJson;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Keeps errors under the base path in the API's shape where no route can. These are filters and not
 * catch-all routes, so they shadow nothing that a host or another plugin serves there.
 */
final class Fallbacks {
  private static final String COUNTED = Fallbacks.class.getName();

  private final JavalinState javalin;
  private final String base;
  private final Api api;
  private final Monitor monitor;

  Fallbacks(JavalinState javalin, String prefix, Api api, Monitor monitor) {
    this.monitor = monitor;
    this.javalin = javalin;
    this.api = api;
    base = prefix + api.base();
  }

  void install() {
    ErrorShapes.of(javalin).add(base, api);
    javalin.routes.before(base + "/*", this::refuseBrokenPath);
    javalin.routes.after(base + "/*", this::shapeError);
    javalin.routes.after(base, this::shapeError);
  }

  // Jetty lets the form "percent, u, four digits" through, and Javalin's router fails on it.
  private void refuseBrokenPath(Context ctx) {
    if (!Query.hasBrokenEscape(ctx.path())) return;
    answer(ctx, Reply.refused(api, Refusal.invalid("path", "must be percent-encoded UTF-8")));
    ctx.skipRemainingHandlers();
  }

  private void shapeError(Context ctx) {
    // A host's error pages go by status alone, so one may have replaced a route's own error.
    Reply.errorWrittenTo(ctx).or(() -> unmatched(ctx)).ifPresent(reply -> answer(ctx, reply));
  }

  /** Every error under the base ends here, perhaps through more than one filter. */
  private void answer(Context ctx, Reply error) {
    error.writeTo(ctx);
    if (ctx.attribute(COUNTED) == null) error.errorCode().ifPresent(monitor::requestRefused);
    ctx.attribute(COUNTED, true);
  }

  private Optional<Reply> unmatched(Context ctx) {
    String path = ctx.path().substring(ctx.contextPath().length());
    // Javalin takes a method named BEFORE or AFTER for a call to a filter, and answers 200.
    if (ctx.method().isHttpMethod()) {
      boolean isMiss =
          ctx.status() == HttpStatus.NOT_FOUND || ctx.status() == HttpStatus.METHOD_NOT_ALLOWED;
      if (!isMiss || serves(ctx.method(), path)) return Optional.empty();
    }
    String allowed =
        HandlerType.commonHttp().stream()
            .filter(method -> serves(method, path))
            .map(HandlerType::name)
            .collect(Collectors.joining(", "));
    return Optional.of(allowed.isEmpty() ? noSuchRoute() : wrongMethod(allowed));
  }

  private boolean serves(HandlerType method, String path) {
    return javalin.internalRouter.hasHttpHandlerEntry(method, path);
  }

  private Reply noSuchRoute() {
    return Reply.refused(
        api,
        Refusal.of(
            Refusal.Kind.NOT_FOUND, "route_not_found", "There is no such route. See /docs."));
  }

  private Reply wrongMethod(String allowed) {
    var error =
        new ErrorJson("Use one of these methods: " + allowed + ".", "method_not_allowed", Map.of());
    return Reply.error(api, new HttpError(405, Map.of("Allow", allowed), error));
  }
}
