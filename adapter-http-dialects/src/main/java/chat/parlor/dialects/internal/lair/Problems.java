package chat.parlor.dialects.internal.lair;

import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.HttpError;
import chat.parlor.routing.internal.Reply;
import chat.parlor.wire.internal.ErrorJson;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Errors as Lair gives them. Where it has no code of its own for a cause, the native one stays. */
final class Problems {
  private static final Map<String, String> CODES =
      Map.of(
          "too_many_attempts", "account_locked",
          "conversation_not_found", "room_not_found",
          "message_deleted", "message_not_found");

  /** Of several fields at fault, the first here gives the code. */
  private static final List<Map.Entry<String, String>> ACCOUNT_FIELDS =
      List.of(
          Map.entry("username", "username_invalid"),
          Map.entry("email", "email_invalid"),
          Map.entry("password", "password_too_weak"),
          Map.entry("new_password", "password_too_weak"));

  record EnvelopeJson(ProblemJson error) {}

  record ProblemJson(String code, String message, DetailsJson details) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record DetailsJson(Map<String, String> fields, @Nullable Long retryAfter) {}

  private Problems() {}

  static EnvelopeJson body(HttpError error) {
    String code = error.body().code();
    return new EnvelopeJson(problem(CODES.getOrDefault(code, code), error.body()));
  }

  static int status(HttpError error) {
    return switch (error.body().code()) {
      case "too_many_attempts" -> 403;
      case "message_deleted" -> 404;
      default -> error.status();
    };
  }

  /** Runs a route that sets a username, an email or a password, each of which has its own code. */
  static Reply withAccountCodes(Supplier<Reply> route) {
    try {
      return route.get();
    } catch (Refusal refusal) {
      String code =
          ACCOUNT_FIELDS.stream()
              .filter(field -> refusal.fields().containsKey(field.getKey()))
              .findFirst()
              .orElseThrow(() -> refusal)
              .getValue();
      return Reply.json(
          HttpStatus.BAD_REQUEST, new EnvelopeJson(problem(code, ErrorJson.of(refusal))));
    }
  }

  private static ProblemJson problem(String code, ErrorJson cause) {
    String message = code.equals("rate_limited") ? "Too many requests" : cause.error();
    return new ProblemJson(code, message, new DetailsJson(cause.fields(), cause.retryAfter()));
  }
}
