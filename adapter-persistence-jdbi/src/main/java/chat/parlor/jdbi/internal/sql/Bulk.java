package chat.parlor.jdbi.internal.sql;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Inserts or updates many rows in the cheapest way that the database has. PostgreSQL gets one
 * statement with an array for each column. H2, which runs in this process, gets one for each row.
 */
public final class Bulk<T> {
  private final List<Column<T>> columns;
  private final String forEachRow;
  private final String forArrays;

  private Bulk(List<Column<T>> columns, String forEachRow, String forArrays) {
    this.columns = columns;
    this.forEachRow = forEachRow;
    this.forArrays = forArrays;
  }

  /** A column, its type in PostgreSQL's words, and its value in a row. */
  public record Column<T>(
      String name,
      String type,
      IntFunction<Object[]> newArray,
      Function<T, ? extends @Nullable Object> value) {}

  public static <T> Column<T> int4(String name, Function<T, @Nullable Integer> value) {
    return new Column<>(name, "int4", Integer[]::new, value);
  }

  public static <T> Column<T> int8(String name, Function<T, Long> value) {
    return new Column<>(name, "int8", Long[]::new, value);
  }

  public static <T> Column<T> bool(String name, Function<T, Boolean> value) {
    return new Column<>(name, "bool", Boolean[]::new, value);
  }

  public static <T> Column<T> uuid(String name, Function<T, @Nullable UUID> value) {
    return new Column<>(name, "uuid", UUID[]::new, value);
  }

  public static <T> Column<T> text(String name, Function<T, @Nullable String> value) {
    return new Column<>(name, "varchar", String[]::new, value);
  }

  public static <T> Column<T> time(String name, Function<T, @Nullable Instant> value) {
    return new Column<>(name, "timestamptz", Instant[]::new, value);
  }

  public static <T> Bulk<T> insert(String table, List<Column<T>> columns) {
    String into = "INSERT INTO %s (%s) ".formatted(table, each(columns, "%s"));
    return new Bulk<>(
        columns,
        into + "VALUES (" + each(columns, "?") + ")",
        into + "SELECT * FROM " + unnest(columns));
  }

  /** Sets {@code changed} in the row that has each one's {@code key}. */
  public static <T> Bulk<T> update(String table, Column<T> key, List<Column<T>> changed) {
    var columns = Stream.concat(changed.stream(), Stream.of(key)).toList();
    return new Bulk<>(
        columns,
        "UPDATE %s SET %s WHERE %s = ?".formatted(table, each(changed, "%s = ?"), key.name()),
        "UPDATE %s t SET %s FROM %s AS n (%s) WHERE t.%5$s = n.%5$s"
            .formatted(
                table,
                each(changed, "%1$s = n.%1$s"),
                unnest(columns),
                each(columns, "%s"),
                key.name()));
  }

  public void run(Handle handle, Dialect dialect, Collection<T> rows) {
    if (dialect == Dialect.POSTGRESQL) {
      Object[] arrays = columns.stream().map(column -> elements(column, rows)).toArray();
      Plain.update(handle, forArrays, Collections.singletonList(arrays));
    } else {
      Plain.update(handle, forEachRow, rows.stream().map(this::values).toList());
    }
  }

  private Object[] values(T row) {
    var values = new Object[columns.size()];
    Arrays.setAll(values, i -> columns.get(i).value().apply(row));
    return values;
  }

  private Plain.Elements elements(Column<T> column, Collection<T> rows) {
    Object[] values = column.newArray().apply(rows.size());
    int next = 0;
    for (T row : rows) values[next++] = column.value().apply(row);
    return new Plain.Elements(column.type(), values);
  }

  private static <T> String unnest(List<Column<T>> columns) {
    return "UNNEST(" + each(columns, "CAST(? AS %2$s[])") + ")";
  }

  private static <T> String each(List<Column<T>> columns, String format) {
    return columns.stream()
        .map(column -> String.format(format, column.name(), column.type()))
        .collect(Collectors.joining(", "));
  }
}
