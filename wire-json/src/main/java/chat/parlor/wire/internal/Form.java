package chat.parlor.wire.internal;

import chat.parlor.domain.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of a request into a value, one at a time, and then refuses all that could not be
 * read at once. Each step names a field, how to read it, and how it changes the value.
 */
public final class Form<T> {
  private final RequestObject request;
  private final boolean isPatch;
  private final Map<String, String> faults;
  private T value;

  private Form(RequestObject request, boolean isPatch, Map<String, String> faults, T value) {
    this.request = request;
    this.isPatch = isPatch;
    this.faults = faults;
    this.value = value;
  }

  /** For a request that makes something, in which {@code null} is the same as absent. */
  public static <T> Form<T> of(RequestObject request, T defaults) {
    return new Form<>(request, false, new HashMap<>(), defaults);
  }

  /** For a request that changes something, in which only a field that is absent is kept. */
  public static <T> Form<T> patch(RequestObject request, T noChange) {
    return new Form<>(request, true, new HashMap<>(), noChange);
  }

  /** For fields that make no one value: runs each read, and refuses all that fail at once. */
  public static void checkAll(Runnable... reads) {
    var faults = new HashMap<String, String>();
    for (Runnable read : reads) attempt(read, faults);
    if (!faults.isEmpty()) throw Refusal.invalid(faults);
  }

  public <V> Form<T> required(String field, Function<String, V> read, BiFunction<T, V, T> set) {
    attempt(() -> value = set.apply(value, read.apply(field)), faults);
    return this;
  }

  /** A field that may be left out, but that a patch cannot clear. */
  public <V> Form<T> optional(String field, Function<String, V> read, BiFunction<T, V, T> set) {
    if (isPatch && request.isNull(field)) {
      faults.put(field, "must not be null. Leave it out to keep it");
    }
    return request.has(field) ? required(field, read, set) : this;
  }

  /** A field that may be left out, and that {@code null} clears. */
  public <V> Form<T> clearable(
      String field, Function<String, V> read, BiFunction<T, @Nullable V, T> set) {
    if (request.isNull(field)) value = set.apply(value, null);
    if (request.has(field)) attempt(() -> value = set.apply(value, read.apply(field)), faults);
    return this;
  }

  /** Goes on with another value, made from the one so far. */
  public <U> Form<U> map(Function<T, U> next) {
    return new Form<>(request, isPatch, faults, next.apply(value));
  }

  /** The value, or one refusal that names each field at fault. */
  public T result() {
    if (!faults.isEmpty()) throw Refusal.invalid(faults);
    return value;
  }

  private static void attempt(Runnable read, Map<String, String> faults) {
    try {
      read.run();
    } catch (Refusal refusal) {
      if (refusal.fields().isEmpty()) throw refusal;
      faults.putAll(refusal.fields());
    }
  }
}
