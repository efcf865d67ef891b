package chat.parlor.routing.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.wire.internal.ErrorJson;
import java.util.Map;
import java.util.Objects;

/** An error as an HTTP response. This is the one place where refusals get their statuses. */
public record HttpError(int status, Map<String, String> headers, ErrorJson body) {
  public static HttpError of(Refusal refusal) {
    var body = ErrorJson.of(refusal);
    var wait = Map.of("Retry-After", Objects.toString(body.retryAfter(), "1"));
    return switch (refusal.kind()) {
      case INVALID -> new HttpError(400, Map.of(), body);
      case UNAUTHENTICATED -> new HttpError(401, Map.of("WWW-Authenticate", "Bearer"), body);
      case FORBIDDEN -> new HttpError(403, Map.of(), body);
      case NOT_FOUND -> new HttpError(404, Map.of(), body);
      case CONFLICT -> new HttpError(409, Map.of(), body);
      case TOO_LARGE -> new HttpError(413, Map.of(), body);
      case TOO_MANY -> new HttpError(429, wait, body);
      case UNAVAILABLE -> new HttpError(503, wait, body);
    };
  }

  /** For a fault of Parlor's own. */
  public static HttpError internal() {
    return new HttpError(500, Map.of(), ErrorJson.internal());
  }
}
