package chat.parlor.jdbi.internal.backup;

import chat.parlor.jdbi.internal.sql.Bulk;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A table's column, whose values have the same text on either database. */
record Column(String name, Type type) {
  enum Type {
    INTEGER,
    BIGINT,
    BOOLEAN,
    ID,
    TEXT,
    TIME
  }

  static List<Column> of(ResultSetMetaData table) throws SQLException {
    var columns = new ArrayList<Column>();
    for (int i = 1; i <= table.getColumnCount(); i++) {
      String name = table.getColumnName(i).toLowerCase(Locale.ROOT);
      columns.add(new Column(name, type(table.getColumnTypeName(i))));
    }
    return columns;
  }

  @Nullable String read(ResultSet row, int place) throws SQLException {
    Object value = row.getObject(place, javaType());
    if (value instanceof OffsetDateTime time) return time.toInstant().toString();
    return value == null ? null : value.toString();
  }

  /** Takes this column from its place in a row of texts. That throws if the text is no value. */
  Bulk.Column<List<@Nullable String>> from(int place) {
    return switch (type) {
      case INTEGER -> parsed(place, "int4", Integer[]::new, Integer::valueOf);
      case BIGINT -> parsed(place, "int8", Long[]::new, Long::valueOf);
      case BOOLEAN -> parsed(place, "bool", Boolean[]::new, Column::truth);
      case ID -> parsed(place, "uuid", UUID[]::new, UUID::fromString);
      case TEXT -> parsed(place, "varchar", String[]::new, text -> text);
      case TIME -> parsed(place, "timestamptz", Instant[]::new, Instant::parse);
    };
  }

  private Bulk.Column<List<@Nullable String>> parsed(
      int place, String sqlType, IntFunction<Object[]> newArray, Function<String, Object> parse) {
    return new Bulk.Column<>(
        name,
        sqlType,
        newArray,
        row -> {
          String text = row.get(place);
          return text == null ? null : parse.apply(text);
        });
  }

  private Class<?> javaType() {
    return switch (type) {
      case INTEGER -> Integer.class;
      case BIGINT -> Long.class;
      case BOOLEAN -> Boolean.class;
      case ID -> UUID.class;
      case TEXT -> String.class;
      case TIME -> OffsetDateTime.class;
    };
  }

  private static Boolean truth(String text) {
    if (!text.equals("true") && !text.equals("false")) throw new IllegalArgumentException();
    return text.equals("true");
  }

  private static Type type(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "integer", "int4" -> Type.INTEGER;
      case "bigint", "int8" -> Type.BIGINT;
      case "boolean", "bool" -> Type.BOOLEAN;
      case "uuid" -> Type.ID;
      case "character varying", "varchar" -> Type.TEXT;
      case "timestamp with time zone", "timestamptz" -> Type.TIME;
      default -> throw new IllegalStateException("An archive has no form for the type " + name);
    };
  }
}
