package chat.parlor.http.internal;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.file.FileContent;
import chat.parlor.domain.Refusal;
import chat.parlor.wire.Redacted;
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

  /** A route that runs only for a caller who is signed in. */
  public interface Route {
    Reply answer(Actor caller, Request request);
  }

  /** A route that anyone may call. */
  public interface OpenRoute {
    Reply answer(Request request);
  }

  public Routes(JavalinState javalin, Parlor parlor, @Nullable URI publicUrl) {
    this.javalin = javalin;
    this.parlor = parlor;
    downloads = new Downloads(fault -> replyTo(fault, "A download"));
    javalin.events.serverStopped(downloads::close);
    this.publicUrl = publicUrl;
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
    add(method, BASE + path, route);
  }

  /** Adds a {@code GET} of the API that needs no token, and answers with a file. */
  public void download(String path, Function<Request, FileContent> file) {
    Handler handler = ctx -> downloads.serve(ctx, () -> file.apply(new Request(ctx, publicUrl)));
    if (isDeclared(HandlerType.GET, BASE + path)) return;
    javalin.routes.addHttpHandler(HandlerType.GET, BASE + path, handler);
    if (isDeclared(HandlerType.HEAD, BASE + path)) return;
    javalin.routes.addHttpHandler(HandlerType.HEAD, BASE + path, handler);
  }

  /** Adds a {@code GET} outside the API that needs no token. */
  public void atRoot(String path, OpenRoute route) {
    add(HandlerType.GET, path, route);
  }

  private void signedIn(HandlerType method, String path, Route route) {
    open(method, path, request -> route.answer(caller(request), request));
  }

  private Actor caller(Request request) {
    return parlor.as(parlor.accounts().authenticate(request.bearerToken()).userId());
  }

  private void add(HandlerType method, String path, OpenRoute route) {
    if (isDeclared(method, path)) return;
    Handler handler = ctx -> answer(route, ctx, method + " " + path).writeTo(ctx);
    javalin.routes.addHttpHandler(method, path, handler);
    // Left to itself, Javalin answers HEAD with 200 and asks nobody.
    if (method.equals(HandlerType.GET)) add(HandlerType.HEAD, path, route);
  }

  private boolean isDeclared(HandlerType method, String path) {
    return javalin.internalRouter.findHttpHandlerEntries(method, null).stream()
        .anyMatch(entry -> entry.endpoint.path.equals(path));
  }

  private Reply answer(OpenRoute route, Context ctx, String name) {
    try {
      return route.answer(new Request(ctx, publicUrl));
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
