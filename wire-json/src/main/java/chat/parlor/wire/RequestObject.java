package chat.parlor.wire;

import chat.parlor.domain.Refusal;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.UUID;

/**
 * The JSON object of a request body or an inbound frame, read strictly: no value is coerced to
 * another type. A field that is {@code null} is absent, and one that nobody asks for is ignored.
 *
 * <p>Every fault is a {@link Refusal} that quotes nothing of the input: {@code invalid_json} for
 * the whole, {@code invalid_input} for a field. What text may hold is for the core to say.
 */
public final class RequestObject {
  private final JsonNode object;

  private RequestObject(JsonNode object) {
    this.object = object;
  }

  /** Reads UTF-8, or UTF-16 if a byte-order mark says so. The caller bounds the size. */
  public static RequestObject parse(byte[] bytes) {
    return new RequestObject(RequestParser.parse(bytes));
  }

  /** Reads text that is already decoded. The caller bounds the size. */
  public static RequestObject parse(String text) {
    return new RequestObject(RequestParser.parse(text));
  }

  public boolean has(String field) {
    return object.hasNonNull(field);
  }

  public String string(String field) {
    JsonNode value = required(field);
    if (!value.isTextual()) throw Refusal.invalid(field, "must be a string");
    return value.textValue();
  }

  public Optional<String> optionalString(String field) {
    return has(field) ? Optional.of(string(field)) : Optional.empty();
  }

  public long integer(String field) {
    JsonNode value = required(field);
    if (!value.isIntegralNumber()) throw Refusal.invalid(field, "must be a whole number");
    if (!value.canConvertToLong()) throw Refusal.invalid(field, "is out of range");
    return value.longValue();
  }

  public Optional<Boolean> optionalBoolean(String field) {
    if (!has(field)) return Optional.empty();
    JsonNode value = required(field);
    if (!value.isBoolean()) throw Refusal.invalid(field, "must be true or false");
    return Optional.of(value.booleanValue());
  }

  public UUID id(String field) {
    return Ids.parse(field, string(field));
  }

  /** A {@link String} or a {@link Long} of the client's choosing, to be written back as it came. */
  public Optional<Object> optionalStringOrInteger(String field) {
    if (!has(field)) return Optional.empty();
    JsonNode value = required(field);
    if (value.isTextual()) return Optional.of(value.textValue());
    if (value.isIntegralNumber()) return Optional.of(integer(field));
    throw Refusal.invalid(field, "must be a string or a whole number");
  }

  private JsonNode required(String field) {
    JsonNode value = object.get(field);
    if (value == null || value.isNull()) throw Refusal.invalid(field, "is required");
    return value;
  }
}
