package chat.parlor.wire;

import chat.parlor.domain.Refusal;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.Objects;

/** An error. It has {@code fields} only when particular fields are at fault. */
public record ErrorJson(
    String error,
    String code,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> fields) {

  public static ErrorJson of(Refusal refusal) {
    return new ErrorJson(
        Objects.requireNonNull(refusal.getMessage()), refusal.code(), refusal.fields());
  }

  /** For a fault of Parlor's own, of which the client is told nothing. */
  public static ErrorJson internal() {
    return new ErrorJson(
        "The server failed. Try again, and tell its operator if this goes on.",
        "internal_error",
        Map.of());
  }
}
