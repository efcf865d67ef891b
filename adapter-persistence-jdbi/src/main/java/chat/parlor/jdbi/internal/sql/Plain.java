package chat.parlor.jdbi.internal.sql;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;

/**
 * Plain JDBC, for the few statements that every batch of sends runs. JDBI sets each statement up
 * with a copy of its configuration, which on that path costs more than the statement does.
 */
public final class Plain {
  private Plain() {}

  /** Reads the current row. */
  @FunctionalInterface
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** A value for an SQL array, with the type of its elements in PostgreSQL's words. */
  public static final class Elements {
    private final String type;
    private final Object[] values;

    public Elements(String type, Object[] values) {
      this.type = type;
      this.values = values;
    }
  }

  public static <T> List<T> query(Handle handle, String sql, Object argument, Row<T> mapper) {
    try (var statement = handle.getConnection().prepareStatement(sql)) {
      bind(statement, argument);
      try (var rows = statement.executeQuery()) {
        var results = new ArrayList<T>();
        while (rows.next()) results.add(mapper.read(rows));
        return results;
      }
    } catch (SQLException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Runs the statement once for each array of arguments. */
  static void update(Handle handle, String sql, List<Object[]> runs) {
    try (var statement = handle.getConnection().prepareStatement(sql)) {
      for (Object[] arguments : runs) {
        bind(statement, arguments);
        statement.executeUpdate();
      }
    } catch (SQLException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static void bind(PreparedStatement statement, Object... arguments) throws SQLException {
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Elements array) {
        statement.setArray(
            i + 1, statement.getConnection().createArrayOf(array.type, array.values));
      } else {
        statement.setObject(i + 1, arguments[i]);
      }
    }
  }
}
