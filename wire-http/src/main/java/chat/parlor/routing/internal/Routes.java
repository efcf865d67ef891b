package chat.parlor.routing.internal;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.HttpOptions;
import chat.parlor.wire.internal.Redacted;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.lang.System.Logger.Level;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Declares routes on a Javalin that may be a host's. Each handler turns its own exceptions into
 * replies, because Javalin's exception handlers are server-wide.
 */
public final class Routes {
  private static final System.Logger LOG = System.getLogger("chat.parlor.http");

  private final JavalinState javalin;
  private final Parlor parlor;
  private final Api api;
  private final HttpOptions options;
  private final Callers callers;
  private final Cors cors;

  /** A route that runs only for a caller who is signed in. */
  public interface Route {
    Reply answer(Actor caller, Request request);
  }

  /** A route that anyone may call. */
  public interface OpenRoute {
    Reply answer(Request request);
  }

  /** Also keeps unknown paths and wrong methods under the API's base in its shape of error. */
  public Routes(JavalinState javalin, Parlor parlor, HttpOptions options, Api api) {
    this.javalin = javalin;
    this.parlor = parlor;
    this.api = api;
    this.options = options;
    callers = new Callers(parlor, options);
    cors = new Cors(options.corsOrigins(), callers.areNamedByHost());
    new Fallbacks(javalin, options.prefix(), api, parlor.monitor()).install();
  }

  public void get(String path, Route route) {
    signedIn(HandlerType.GET, path, route);
  }

  /** Adds a {@code GET} that may store something, and so is guarded as a write is. */
  public void getThatWrites(String path, Route route) {
    get(
        path,
        (caller, request) -> {
          request.refuseUnproven();
          return route.answer(caller, request);
        });
  }

  public void post(String path, Route route) {
    signedIn(HandlerType.POST, path, route);
  }

  public void put(String path, Route route) {
    signedIn(HandlerType.PUT, path, route);
  }

  public void patch(String path, Route route) {
    signedIn(HandlerType.PATCH, path, route);
  }

  public void delete(String path, Route route) {
    signedIn(HandlerType.DELETE, path, route);
  }

  /** Adds a route of the API that needs no token. */
  public void open(HandlerType method, String path, OpenRoute route) {
    add(method, api.base() + path, request -> route.answer(counted(method, path, request)));
  }

  /**
   * Adds a {@code GET} of the API that needs no token, and writes its own answer. Its request is
   * counted, and may be refused, when it asks for it.
   */
  public void streamed(String path, BiConsumer<Context, Supplier<Request>> route) {
    declare(
        HandlerType.GET,
        api.base() + path,
        ctx -> route.accept(ctx, () -> counted(HandlerType.GET, path, request(ctx))));
  }

  /** Adds a {@code GET} outside the API that needs no token, and has no rate limit. */
  public void atRoot(String path, OpenRoute route) {
    add(HandlerType.GET, path, route);
  }

  /** The answer to a fault of the route with this name. One that is no refusal is logged. */
  public Reply replyTo(RuntimeException fault, String name) {
    if (fault instanceof Refusal refusal) return Reply.refused(api, refusal);
    LOG.log(Level.ERROR, name + " failed", Redacted.of(fault));
    return Reply.error(api, HttpError.internal());
  }

  private Request counted(HandlerType method, String path, Request request) {
    api.limit(method.name() + " " + path).ifPresent(request.checkpoint()::countStranger);
    return request;
  }

  private void signedIn(HandlerType method, String path, Route route) {
    String name = method.name() + " " + path;
    add(
        method,
        api.base() + path,
        request -> {
          var checkpoint = request.checkpoint();
          var caller = request.signIn(checkpoint);
          checkpoint.count(api.limit(name, request), caller, api.cost(name, request));
          return route.answer(parlor.as(caller.userId()), request);
        });
  }

  private void add(HandlerType method, String path, OpenRoute route) {
    declare(method, path, ctx -> answer(route, ctx, method + " " + path).writeTo(ctx));
  }

  private void declare(HandlerType method, String belowPrefix, Handler handler) {
    String path = options.prefix() + belowPrefix;
    if (isDeclared(method, path)) return;
    javalin.routes.addHttpHandler(
        method,
        path,
        ctx -> {
          cors.share(ctx);
          handler.handle(ctx);
        });
    // Left to itself, Javalin answers HEAD with 200 and asks nobody.
    if (method.equals(HandlerType.GET)) declare(HandlerType.HEAD, belowPrefix, handler);
    if (cors.isOn() && !isDeclared(HandlerType.OPTIONS, path)) {
      javalin.routes.addHttpHandler(HandlerType.OPTIONS, path, cors::answerPreflight);
    }
  }

  private Request request(Context ctx) {
    return new Request(ctx, options, callers);
  }

  private boolean isDeclared(HandlerType method, String path) {
    return javalin.internalRouter.findHttpHandlerEntries(method, null).stream()
        .anyMatch(entry -> entry.endpoint.path.equals(path));
  }

  private Reply answer(OpenRoute route, Context ctx, String name) {
    try {
      return route.answer(request(ctx));
    } catch (RuntimeException fault) {
      return replyTo(fault, name);
    }
  }
}
