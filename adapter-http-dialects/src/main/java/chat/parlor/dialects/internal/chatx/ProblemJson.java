package chat.parlor.dialects.internal.chatx;

import chat.parlor.routing.internal.HttpError;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.TreeMap;

/**
 * An error. ChatX has one fixed text for each status, which a client may compare, so the exact
 * cause goes in two fields of Parlor's own: {@code code} and {@code message}.
 */
record ProblemJson(
    String error,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> fields,
    String code,
    String message) {

  static ProblemJson of(HttpError error) {
    var fields = new TreeMap<String, String>();
    error.body().fields().forEach((name, why) -> fields.put(name, name + " " + why));
    return new ProblemJson(text(error), fields, error.body().code(), error.body().error());
  }

  private static String text(HttpError error) {
    return switch (error.status()) {
      case 400 -> "validation error";
      case 401 ->
          error.body().code().matches(".*token.*|login_ended")
              ? "unauthorized: invalid token"
              : "unauthorized: invalid credentials";
      case 403 -> "forbidden: insufficient permissions";
      case 404 -> "resource not found";
      case 405 -> "method not allowed";
      case 409 -> error.body().code().endsWith("_taken") ? "resource already exists" : "conflict";
      case 413, 414, 431 -> "request too large";
      case 429 -> "too many requests";
      case 503 -> "service unavailable";
      default -> "internal server error";
    };
  }
}
