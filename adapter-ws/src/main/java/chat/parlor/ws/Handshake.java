package chat.parlor.ws;

import chat.parlor.Parlor;
import chat.parlor.application.identity.Caller;
import chat.parlor.application.limit.Limit;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.HttpOptions;
import chat.parlor.routing.internal.Callers;
import chat.parlor.routing.internal.HttpError;
import chat.parlor.routing.internal.Trail;
import chat.parlor.wire.internal.ErrorJson;
import chat.parlor.wire.internal.Json;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletCoreRequest;
import org.eclipse.jetty.ee10.servlet.ServletCoreResponse;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.util.Blocker;
import org.eclipse.jetty.websocket.core.WebSocketComponents;
import org.eclipse.jetty.websocket.core.server.Handshaker;
import org.eclipse.jetty.websocket.core.server.WebSocketNegotiator;
import org.eclipse.jetty.websocket.core.server.WebSocketServerComponents;

/**
 * Turns a request into a {@link Socket}, or refuses it over HTTP.
 *
 * <p>It upgrades through Jetty's core rather than Javalin's endpoint, which cannot stop reading,
 * sees no pongs, and keeps the whole request for as long as the socket lives.
 */
final class Handshake {
  private final Handshaker handshaker = Handshaker.newInstance();
  private final Parlor parlor;
  private final Callers callers;
  private final Sockets sockets;
  private final EventFrames events;
  private final Timing timing;

  Handshake(
      Parlor parlor, HttpOptions options, Sockets sockets, EventFrames events, Timing timing) {
    this.parlor = parlor;
    callers = new Callers(parlor, options);
    this.sockets = sockets;
    this.events = events;
    this.timing = timing;
  }

  void refusePlainRequest(Context ctx) {
    var error = ErrorJson.of(upgradeRequired());
    count(ctx, error);
    ctx.status(HttpStatus.BAD_REQUEST)
        .contentType(ContentType.APPLICATION_JSON)
        .result(Json.write(error));
  }

  /** Lets no fault out to the host's exception handlers: its message could quote the token. */
  void upgrade(Context ctx) throws IOException {
    ctx.skipRemainingHandlers();
    try {
      var checkpoint = callers.checkpoint(ctx);
      var caller = checkpoint.identify(() -> callers.identify(ctx, () -> token(ctx)));
      checkpoint.count(Limit.GENERAL, caller, 1);
      open(ctx, caller);
    } catch (Refusal refusal) {
      refuse(ctx, HttpError.of(refusal));
    } catch (RuntimeException fault) {
      Faults.report(fault);
      refuse(ctx, HttpError.internal());
    }
  }

  private void open(Context ctx, Caller caller) {
    var components =
        WebSocketServerComponents.getWebSocketComponents(
            ServletContextHandler.getServletContextHandler(ctx.req().getServletContext()));
    var trail = Trail.of(ctx);
    var socket =
        new Socket(parlor, caller, sockets, events, timing, trail, components.getExecutor());
    sockets.admit(socket);
    boolean upgraded = false;
    try {
      upgraded = switchProtocols(ctx, socket, components);
    } finally {
      if (!upgraded) socket.disconnect();
    }
    if (!upgraded) throw upgradeRequired();
  }

  private boolean switchProtocols(Context ctx, Socket socket, WebSocketComponents components) {
    WebSocketNegotiator negotiator =
        (request, response, callback) -> {
          // Deflate would compress each event again for every recipient.
          response.setExtensions(List.of());
          return socket;
        };
    var request = ServletCoreRequest.wrap(ctx.req());
    var response = ServletCoreResponse.wrap(request, ctx.res(), false);
    try (var answered = Blocker.callback()) {
      boolean upgrading = false;
      try {
        upgrading =
            handshaker.upgradeRequest(
                negotiator, request, response, answered, components, Socket::configure);
      } finally {
        // Jetty warns of a blocker that is closed before it completes.
        if (!upgrading) answered.succeeded();
      }
      answered.block();
      return upgrading;
    } catch (IOException peerLeft) {
      return false;
    } catch (RuntimeException fault) {
      // These are how Jetty refuses a malformed header or address.
      if (fault instanceof HttpException || fault instanceof IllegalArgumentException) return false;
      throw fault;
    }
  }

  private static String token(Context ctx) {
    String token = Callers.bearerToken(ctx).orElseGet(() -> ctx.queryParam("token"));
    if (token != null) return token;
    throw Refusal.of(
        Refusal.Kind.UNAUTHENTICATED,
        "missing_token",
        "Send an access token, as 'Authorization: Bearer <token>' or as '?token=<token>'.");
  }

  /** Writes to the response itself, because Javalin sends no result from an upgrade handler. */
  private void refuse(Context ctx, HttpError error) throws IOException {
    if (ctx.res().isCommitted()) return;
    count(ctx, error.body());
    ctx.status(error.status()).contentType(ContentType.APPLICATION_JSON);
    error.headers().forEach(ctx::header);
    ctx.res().getOutputStream().write(Json.write(error.body()));
  }

  private void count(Context ctx, ErrorJson error) {
    Trail.of(ctx).refused(error.code());
    parlor.monitor().requestRefused(error.code());
  }

  private static Refusal upgradeRequired() {
    return Refusal.of(
        Refusal.Kind.INVALID,
        "upgrade_required",
        "This address is a WebSocket. Connect with a well-formed upgrade request, of version 13.");
  }
}
