package chat.parlor.dialects.internal;

import chat.parlor.domain.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A dialect's names for the fields that the core refuses by their native ones.
 *
 * @param names from the native name to the dialect's
 */
public record FieldNames(Map<String, String> names) {
  public static FieldNames of(String nativeName, String ownName) {
    return new FieldNames(Map.of(nativeName, ownName));
  }

  /** Makes a call to the core, whose refusal then names the fields that the client sent. */
  public <T> T call(Supplier<T> call) {
    try {
      return call.get();
    } catch (Refusal refusal) {
      if (refusal.fields().keySet().stream().noneMatch(names::containsKey)) throw refusal;
      var fields = new HashMap<String, String>();
      refusal.fields().forEach((name, why) -> fields.put(names.getOrDefault(name, name), why));
      throw Refusal.invalid(fields);
    }
  }
}
