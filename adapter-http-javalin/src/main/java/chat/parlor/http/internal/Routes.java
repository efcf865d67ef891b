package chat.parlor.http.internal;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.file.FileContent;
import chat.parlor.domain.Refusal;
import chat.parlor.wire.Redacted;
import chat.parlor.wire.TrustedProxies;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares routes on a Javalin that may be a host's. Each handler turns its own exceptions into
 * replies, because Javalin's exception handlers are server-wide.
 */
public final class Routes {
  /** The path under which the API lives. */
  public static final String BASE = "/api/v1";

  private static final System.Logger LOG = System.getLogger("chat.parlor.http");

  private final JavalinState javalin;
  private final Parlor parlor;
  private final Downloads downloads;
  private final @Nullable URI publicUrl;
  private final TrustedProxies proxies;
  private final Cors cors;

  /** A route that runs only for a caller who is signed in. */
  public interface Route {
    Reply answer(Actor caller, Request request);
  }

  /** A route that anyone may call. */
  public interface OpenRoute {
    Reply answer(Request request);
  }

  public Routes(
      JavalinState javalin,
      Parlor parlor,
      @Nullable URI publicUrl,
      TrustedProxies proxies,
      Cors cors) {
    this.javalin = javalin;
    this.parlor = parlor;
    downloads = new Downloads(fault -> replyTo(fault, "A download"));
    javalin.events.serverStopped(downloads::close);
    this.publicUrl = publicUrl;
    this.proxies = proxies;
    this.cors = cors;
  }

  public void get(String path, Route route) {
    signedIn(HandlerType.GET, path, route);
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
    var limit = RouteLimits.of(method, path);
    add(
        method,
        BASE + path,
        request -> {
          limit.ifPresent(request.checkpoint(parlor)::countStranger);
          return route.answer(request);
        });
  }

  /** Adds a {@code GET} of the API that needs no token, and answers with a file. */
  public void download(String path, Function<Request, FileContent> file) {
    var limit = RouteLimits.of(HandlerType.GET, path);
    Function<Request, FileContent> counted =
        request -> {
          limit.ifPresent(request.checkpoint(parlor)::countStranger);
          return file.apply(request);
        };
    declare(
        HandlerType.GET,
        BASE + path,
        ctx -> downloads.serve(ctx, () -> counted.apply(request(ctx))));
  }

  /** Adds a {@code GET} outside the API that needs no token, and has no rate limit. */
  public void atRoot(String path, OpenRoute route) {
    add(HandlerType.GET, path, route);
  }

  private void signedIn(HandlerType method, String path, Route route) {
    var limit = RouteLimits.of(method, path).orElseThrow();
    add(
        method,
        BASE + path,
        request -> {
          var checkpoint = request.checkpoint(parlor);
          var caller = request.signIn(checkpoint);
          checkpoint.count(
              RouteLimits.of(limit, method, path, request),
              caller,
              RouteLimits.cost(path, request));
          return route.answer(parlor.as(caller.user()), request);
        });
  }

  private void add(HandlerType method, String path, OpenRoute route) {
    declare(method, path, ctx -> answer(route, ctx, method + " " + path).writeTo(ctx));
  }

  private void declare(HandlerType method, String path, Handler handler) {
    if (isDeclared(method, path)) return;
    javalin.routes.addHttpHandler(
        method,
        path,
        ctx -> {
          cors.share(ctx);
          handler.handle(ctx);
        });
    // Left to itself, Javalin answers HEAD with 200 and asks nobody.
    if (method.equals(HandlerType.GET)) declare(HandlerType.HEAD, path, handler);
    if (cors.isOn() && !isDeclared(HandlerType.OPTIONS, path)) {
      javalin.routes.addHttpHandler(HandlerType.OPTIONS, path, cors::answerPreflight);
    }
  }

  private Request request(Context ctx) {
    return new Request(ctx, publicUrl, proxies);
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

  private static Reply replyTo(RuntimeException fault, String name) {
    if (fault instanceof Refusal refusal) return Reply.refused(refusal);
    LOG.log(Level.ERROR, name + " failed", Redacted.of(fault));
    return Reply.failed();
  }
}
