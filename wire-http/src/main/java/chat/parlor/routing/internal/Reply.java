package chat.parlor.routing.internal;

import chat.parlor.application.Page;
import chat.parlor.domain.Refusal;
import chat.parlor.wire.internal.ErrorJson;
import chat.parlor.wire.internal.Json;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a route answers. It is whole before any of it is written. Immutable. */
public final class Reply {
  private static final String WRITTEN_ERROR = Reply.class.getName();
  private static final String JSON = "application/json";

  private final HttpStatus status;
  private final @Nullable String contentType;
  private final byte[] body;
  private final Map<String, String> headers;
  private final @Nullable String errorCode;

  private Reply(
      HttpStatus status, @Nullable String contentType, byte[] body, Map<String, String> headers) {
    this(status, contentType, body, headers, null);
  }

  private Reply(
      HttpStatus status,
      @Nullable String contentType,
      byte[] body,
      Map<String, String> headers,
      @Nullable String errorCode) {
    this.errorCode = errorCode;
    this.status = status;
    this.contentType = contentType;
    this.body = body;
    this.headers = headers;
  }

  public static Reply ok(Object json) {
    return json(HttpStatus.OK, json);
  }

  public static Reply created(Object json) {
    return json(HttpStatus.CREATED, json);
  }

  public static Reply noContent() {
    return new Reply(HttpStatus.NO_CONTENT, null, new byte[0], Map.of());
  }

  /** 200, with no body. */
  public static Reply empty() {
    return new Reply(HttpStatus.OK, null, new byte[0], Map.of());
  }

  public static Reply content(String contentType, byte[] body) {
    return new Reply(HttpStatus.OK, contentType, body, Map.of());
  }

  /** A page as a bare array, with a link to the next one if there is any. */
  public static <T> Reply page(Request request, Page<T> page, Function<T, ?> toJson) {
    return ok(page.items().stream().map(toJson).toList()).withNext(request, page);
  }

  /** With a link to the page after this one, if there is any. */
  public Reply withNext(Request request, Page<?> page) {
    return page.next()
        .map(cursor -> withHeader("Link", "<" + request.at(cursor) + ">; rel=\"next\""))
        .orElse(this);
  }

  public static Reply json(HttpStatus status, Object json) {
    String code = json instanceof ErrorJson error ? error.code() : null;
    return new Reply(status, JSON, Json.write(json), Map.of(), code);
  }

  /** A refusal, in the shape that this API gives its errors. */
  public static Reply refused(Api api, Refusal refusal) {
    return error(api, HttpError.of(refusal));
  }

  static Reply error(Api api, HttpError error) {
    return new Reply(
        HttpStatus.forStatus(api.errorStatus(error)),
        JSON,
        Json.write(api.errorBody(error)),
        error.headers(),
        error.body().code());
  }

  static Optional<Reply> errorWrittenTo(Context ctx) {
    return Optional.ofNullable(ctx.<Reply>attribute(WRITTEN_ERROR));
  }

  Optional<String> errorCode() {
    return Optional.ofNullable(errorCode);
  }

  public Reply withHeader(String name, String value) {
    var more = new HashMap<>(headers);
    more.put(name, value);
    return new Reply(status, contentType, body, more, errorCode);
  }

  public void writeTo(Context ctx) {
    ctx.status(status).result(body);
    ctx.res().setContentType(contentType);
    ctx.header("Cache-Control", "no-store").header("X-Content-Type-Options", "nosniff");
    ctx.header("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
    ctx.header("Referrer-Policy", "no-referrer");
    headers.forEach(ctx::header);
    if (status.isError()) ctx.attribute(WRITTEN_ERROR, this);
    if (errorCode != null) Trail.of(ctx).refused(errorCode);
  }
}
