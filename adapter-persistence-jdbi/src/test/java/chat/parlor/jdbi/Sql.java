package chat.parlor.jdbi;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.ds.PGSimpleDataSource;

/** Plain SQL, for looking behind Parlor's back. */
public final class Sql {
  private Sql() {}

  public static JdbcDataSource h2(String url) {
    var source = new JdbcDataSource();
    source.setURL("jdbc:h2:" + url);
    return source;
  }

  /** A new, empty database of the named kind. */
  public static DataSource empty(String kind) {
    if (kind.equals("h2")) return h2("mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    var source = new PGSimpleDataSource();
    source.setURL(TestPostgres.newUrl());
    return source;
  }

  public static void run(DataSource source, String sql) {
    run(source, List.of(sql));
  }

  public static void run(DataSource source, List<String> statements) {
    try (var connection = source.getConnection();
        var statement = connection.createStatement()) {
      for (String sql : statements) statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Each row, as text. */
  public static List<String> rows(DataSource source, String sql) {
    return Jdbi.create(source).withHandle(handle -> rows(handle, sql));
  }

  /** A setting of PostgreSQL's, as it stands in this connection's transaction. */
  static String show(Connection connection, String setting) throws SQLException {
    try (var statement = connection.createStatement();
        var row = statement.executeQuery("SHOW " + setting)) {
      row.next();
      return row.getString(1);
    }
  }

  public static List<String> tables(DataSource source) {
    return rows(
        source,
        "SELECT LOWER(table_name) FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA");
  }

  /** Without the cluster's two, which hold ids alone, for some minutes. */
  static List<String> lastingTables(DataSource source) {
    return tables(source).stream()
        .filter(table -> !table.matches("parlor_(nodes|notices)"))
        .toList();
  }

  /** Every row of every table. */
  static String everything(DataSource source) {
    var tables = tables(source);
    return Jdbi.create(source)
        .withHandle(
            handle ->
                tables.stream()
                    .flatMap(table -> rows(handle, "SELECT * FROM " + table).stream())
                    .collect(Collectors.joining("\n")));
  }

  private static List<String> rows(Handle handle, String sql) {
    return handle
        .createQuery(sql)
        .mapToMap()
        .map(row -> row.values().stream().map(String::valueOf).collect(Collectors.joining(" ")))
        .list();
  }
}
