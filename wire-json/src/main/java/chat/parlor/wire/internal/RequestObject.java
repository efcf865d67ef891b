package chat.parlor.wire.internal;

import chat.parlor.domain.Refusal;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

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

  /** Stands for a body that was left out. */
  public static RequestObject empty() {
    return new RequestObject(JsonNodeFactory.instance.objectNode());
  }

  public boolean has(String field) {
    return object.hasNonNull(field);
  }

  /** Whether the field is there as {@code null}, which only a {@link Form} tells from absent. */
  boolean isNull(String field) {
    return object.path(field).isNull();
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

  public int smallInteger(String field) {
    long value = integer(field);
    if (value != (int) value) throw Refusal.invalid(field, "is out of range");
    return (int) value;
  }

  public RequestObject object(String field) {
    JsonNode value = required(field);
    if (!value.isObject()) throw Refusal.invalid(field, "must be an object");
    return new RequestObject(value);
  }

  public boolean flag(String field) {
    JsonNode value = required(field);
    if (!value.isBoolean()) throw Refusal.invalid(field, "must be true or false");
    return value.booleanValue();
  }

  public <E extends Enum<E>> E choice(String field, List<E> choices) {
    return Choices.parse(field, string(field), choices);
  }

  public Instant time(String field) {
    return Times.parse(field, string(field));
  }

  public UUID id(String field) {
    return Ids.parse(field, string(field));
  }

  /** An array of ids, each made into its own type. */
  public <T> List<T> ids(String field, Function<UUID, T> type) {
    JsonNode value = required(field);
    var ids = new ArrayList<T>();
    for (JsonNode item : value) {
      if (item.isTextual() && Ids.isCanonical(item.textValue())) {
        ids.add(type.apply(UUID.fromString(item.textValue())));
      }
    }
    if (!value.isArray() || ids.size() < value.size()) {
      throw Refusal.invalid(field, "must be an array of UUIDs");
    }
    return ids;
  }

  public List<Long> integers(String field) {
    JsonNode value = required(field);
    if (!value.isArray()
        || !value
            .valueStream()
            .allMatch(item -> item.isIntegralNumber() && item.canConvertToLong())) {
      throw Refusal.invalid(field, "must be an array of whole numbers");
    }
    return value.valueStream().map(JsonNode::longValue).toList();
  }

  public List<Integer> smallIntegers(String field) {
    JsonNode value = required(field);
    if (!value.isArray() || !value.valueStream().allMatch(JsonNode::isInt)) {
      throw Refusal.invalid(field, "must be an array of small whole numbers");
    }
    return value.valueStream().map(JsonNode::intValue).toList();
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
