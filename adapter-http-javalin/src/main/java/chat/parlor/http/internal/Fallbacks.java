package chat.parlor.http.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.wire.ErrorJson;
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
public final class Fallbacks {
  private final JavalinState javalin;

  public Fallbacks(JavalinState javalin) {
    this.javalin = javalin;
  }

  public void install() {
    javalin.routes.before(Routes.BASE + "/*", Fallbacks::refuseBrokenPath);
    javalin.routes.after(Routes.BASE + "/*", this::shapeError);
    javalin.routes.after(Routes.BASE, this::shapeError);
  }

  // Jetty lets the form "percent, u, four digits" through, and Javalin's router fails on it.
  private static void refuseBrokenPath(Context ctx) {
    if (!Query.hasBrokenEscape(ctx.path())) return;
    Reply.refused(Refusal.invalid("path", "must be percent-encoded UTF-8")).writeTo(ctx);
    ctx.skipRemainingHandlers();
  }

  private void shapeError(Context ctx) {
    // A host's error pages go by status alone, so one may have replaced a route's own error.
    Reply.errorWrittenTo(ctx).or(() -> unmatched(ctx)).ifPresent(reply -> reply.writeTo(ctx));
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

  private static Reply noSuchRoute() {
    return Reply.refused(
        Refusal.of(
            Refusal.Kind.NOT_FOUND, "route_not_found", "There is no such route. See /docs."));
  }

  private static Reply wrongMethod(String allowed) {
    var error =
        new ErrorJson("Use one of these methods: " + allowed + ".", "method_not_allowed", Map.of());
    return Reply.json(HttpStatus.METHOD_NOT_ALLOWED, error).withHeader("Allow", allowed);
  }
}
