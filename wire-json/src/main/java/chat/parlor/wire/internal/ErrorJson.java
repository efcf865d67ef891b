package chat.parlor.wire.internal;

import chat.parlor.domain.Refusal;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An error. It has {@code fields} only when particular fields are at fault, and {@code
 * retry_after}, in seconds, only when the wait is known.
 */
public record ErrorJson(
    String error,
    String code,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> fields,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long retryAfter) {

  /** An error with no wait. */
  public ErrorJson(String error, String code, Map<String, String> fields) {
    this(error, code, fields, null);
  }

  public static ErrorJson of(Refusal refusal) {
    return new ErrorJson(
        Objects.requireNonNull(refusal.getMessage()),
        refusal.code(),
        refusal.fields(),
        refusal.retryAfter().map(Duration::toSeconds).orElse(null));
  }

  /** For a fault of Parlor's own, of which the client is told nothing. */
  public static ErrorJson internal() {
    return new ErrorJson(
        "The server failed. Try again, and tell its operator if this goes on.",
        "internal_error",
        Map.of());
  }
}
