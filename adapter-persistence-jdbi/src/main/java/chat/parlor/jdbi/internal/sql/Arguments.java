package chat.parlor.jdbi.internal.sql;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.argument.Argument;

/** Times and arrays as statements take them. */
public final class Arguments {
  /** H2's arrays hold 65,536 at most. */
  private static final int CHUNK = 10_000;

  private Arguments() {}

  /** A time that both drivers store as it is, whatever the JVM's zone. */
  public static OffsetDateTime utc(Instant time) {
    return time.atOffset(ZoneOffset.UTC);
  }

  /** An SQL array of one UUID for each item. */
  public static <T> Argument uuids(Collection<T> items, Function<T, UUID> value) {
    return array("uuid", items.stream().map(value).toArray(UUID[]::new));
  }

  /** An SQL array of one number for each item. */
  public static <T> Argument longs(Collection<T> items, Function<T, Long> value) {
    return array("int8", items.stream().map(value).toArray(Long[]::new));
  }

  /** An SQL array of these texts. */
  public static Argument texts(Collection<String> items) {
    return array("varchar", items.toArray(String[]::new));
  }

  /** Runs a query that takes arrays for any number of items, and not at all for none. */
  public static <T, R> List<R> inChunks(Collection<T> items, Function<List<T>, List<R>> query) {
    var all = List.copyOf(items);
    var results = new ArrayList<R>();
    for (int start = 0; start < all.size(); start += CHUNK) {
      results.addAll(query.apply(all.subList(start, Math.min(all.size(), start + CHUNK))));
    }
    return results;
  }

  /** Like {@link #inChunks}, for a query whose rows are keys with their values. */
  public static <T, K, V> Map<K, V> mapInChunks(
      Collection<T> items, Function<List<T>, List<Map.Entry<K, V>>> query) {
    return inChunks(items, query).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static Argument array(String type, Object[] values) {
    return (position, statement, context) ->
        statement.setArray(position, statement.getConnection().createArrayOf(type, values));
  }
}
