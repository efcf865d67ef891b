package chat.parlor.domain;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Parlor's answer when it will not do something. Unless the code is {@code outcome_unknown},
 * nothing was changed.
 *
 * <p>The message is a sentence for people. Programs use {@link #code()}, which is stable and is the
 * same one that HTTP and WebSocket errors carry. Later releases add codes, so treat one that you do
 * not know by its {@link #kind()}.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The broad cause. Each has one HTTP status. Later releases may add kinds. */
  public enum Kind {
    /** The input is wrong. */
    INVALID,
    /** The credentials or the token are not good. */
    UNAUTHENTICATED,
    /** The caller may not do this. */
    FORBIDDEN,
    /** The thing does not exist, or the caller may not know that it does. */
    NOT_FOUND,
    /** The present state rules it out. */
    CONFLICT,
    /** The input is too large to read. */
    TOO_LARGE,
    /** The caller has reached a limit of their own. */
    TOO_MANY,
    /** Parlor is overloaded, stopping, or cannot reach its storage. Try again. */
    UNAVAILABLE
  }

  private final Kind kind;
  private final String code;
  private final TreeMap<String, String> fields;
  private final @Nullable Duration retryAfter;

  private Refusal(
      Kind kind,
      String code,
      String message,
      Map<String, String> fields,
      @Nullable Duration retryAfter) {
    super(message);
    this.kind = kind;
    this.code = code;
    this.fields = new TreeMap<>(fields);
    this.retryAfter = retryAfter;
  }

  /**
   * A refusal that concerns no particular field, such as a host's message hook throws. Its caller
   * is shown both the code, in snake_case, and the message.
   */
  public static Refusal of(Kind kind, String code, String message) {
    return new Refusal(kind, code, message, Map.of(), null);
  }

  /**
   * Refuses a caller who has reached a limit, and may try again after {@code wait}. The wait is
   * rounded up to whole seconds, at least one, so that nobody who keeps to it comes back too soon.
   */
  public static Refusal tooMany(String code, String message, Duration wait) {
    long seconds = Math.max(1, wait.getSeconds() + (wait.getNano() > 0 ? 1 : 0));
    return new Refusal(Kind.TOO_MANY, code, message, Map.of(), Duration.ofSeconds(seconds));
  }

  /**
   * Refuses one field, with the code {@code invalid_input}. {@code why} continues its name: "must
   * not be blank".
   */
  public static Refusal invalid(String field, String why) {
    return invalid(Map.of(field, why));
  }

  /** Refuses several fields at once, with the code {@code invalid_input}. */
  public static Refusal invalid(Map<String, String> fields) {
    var sentences =
        new TreeMap<>(fields)
            .entrySet().stream().map(field -> field.getKey() + " " + field.getValue());
    return new Refusal(
        Kind.INVALID,
        "invalid_input",
        sentences.collect(Collectors.joining("; ", "", ".")),
        fields,
        null);
  }

  /** The broad cause, which tells a caller that does not know the code what to do. */
  public Kind kind() {
    return kind;
  }

  /** The exact cause, in snake_case, such as {@code not_member}. */
  public String code() {
    return code;
  }

  /**
   * What is wrong with each field, by its name on the wire and in order of name. Empty unless the
   * input was invalid.
   */
  public Map<String, String> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** How long to wait before trying again, in whole seconds. Empty if that is not known. */
  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }
}
