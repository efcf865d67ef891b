package chat.parlor.bootstrap;

import chat.parlor.bootstrap.internal.log.RequestIds;
import chat.parlor.routing.internal.ErrorShapes;
import chat.parlor.routing.internal.HttpError;
import chat.parlor.routing.internal.Trail;
import chat.parlor.wire.internal.ErrorJson;
import chat.parlor.wire.internal.Json;
import io.javalin.http.Context;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Gives the API's error shape, or a dialect's, to the requests that no plugin sees. */
final class JsonErrors extends ErrorHandler {
  private final ErrorShapes shapes;

  JsonErrors(ErrorShapes shapes) {
    this.shapes = shapes;
  }

  /** Answers a path outside the API, where Javalin would answer in plain text. */
  static void noSuchRoute(Context ctx) {
    int status = HttpStatus.NOT_FOUND_404;
    var body = body(status, "");
    Trail.of(ctx).refused(body.code());
    ctx.status(status).contentType("application/json").result(Json.write(body));
  }

  @Override
  public boolean errorPageForMethod(String method) {
    return true;
  }

  @Override
  protected void generateResponse(
      Request request,
      Response response,
      int status,
      String reason,
      @Nullable Throwable cause,
      Callback callback) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
    if (status == HttpStatus.SERVICE_UNAVAILABLE_503) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, "1");
    } else {
      // Jetty hangs up after a malformed request, and unless told a client would send its next
      // there.
      response.getHeaders().put(HttpHeader.CONNECTION, "close");
    }
    var body =
        cause instanceof TimeoutException && status == HttpStatus.SERVICE_UNAVAILABLE_503
            ? error("overloaded", "Too many requests are waiting. Try again shortly.")
            : body(status, reason);
    RequestIds.mark(request, response).refused(body.code());
    String path = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    byte[] json = shapes.body(path, new HttpError(status, Map.of(), body));
    response.write(true, ByteBuffer.wrap(json), callback);
  }

  private static ErrorJson body(int status, String reason) {
    var limit = WebServer.MAX_HEAD_BYTES / 1024 + " KiB";
    return switch (status) {
      case HttpStatus.NOT_FOUND_404 ->
          error("route_not_found", "There is no such route. See /docs.");
      case HttpStatus.URI_TOO_LONG_414 ->
          error("uri_too_long", "Keep the URL under " + limit + ".");
      case HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431 ->
          error("headers_too_large", "Keep the URL and headers under " + limit + " in all.");
      case HttpStatus.SERVICE_UNAVAILABLE_503 ->
          error("stopping", "Parlor is stopping. Try again once it is back.");
      // Here the reason is an exception's text, which is not for clients.
      case HttpStatus.INTERNAL_SERVER_ERROR_500 -> ErrorJson.internal();
      default -> error("bad_request", "The request is not valid HTTP: " + reason + ".");
    };
  }

  private static ErrorJson error(String code, String sentence) {
    return new ErrorJson(sentence, code, Map.of());
  }
}
