package chat.parlor.benchmarks;

import chat.parlor.jdbi.JdbiStorage;
import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A real PostgreSQL that syncs every commit, which the embedded one by default does not. */
final class Postgres implements AutoCloseable {
  private static final String ADMIN = "postgres";
  private static final List<String> DURABILITY =
      List.of("fsync", "synchronous_commit", "full_page_writes");

  private final EmbeddedPostgres server;
  private final ProcessHandle postmaster;
  private int databases;

  Postgres(Path directory) {
    var builder =
        EmbeddedPostgres.builder().setDataDirectory(directory).setRegisterShutdownHook(false);
    DURABILITY.forEach(setting -> builder.setServerConfig(setting, "on"));
    try {
      server = builder.start();
      long pid = Long.parseLong(Files.readAllLines(directory.resolve("postmaster.pid")).get(0));
      postmaster = ProcessHandle.of(pid).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException("PostgreSQL did not start.", e);
    }
  }

  Store newStore() {
    databases++;
    String name = "parlor_" + databases;
    execute(ADMIN, "CREATE DATABASE " + name);
    for (String setting : DURABILITY) {
      if (!show(name, setting).equals("on")) {
        throw new IllegalStateException("PostgreSQL's " + setting + " is not on.");
      }
    }
    return new OneDatabase(name);
  }

  @Override
  public void close() {
    try {
      server.close();
    } catch (IOException e) {
      throw new UncheckedIOException("PostgreSQL did not stop.", e);
    }
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/" + database + "?user=" + ADMIN;
  }

  private void execute(String database, String sql) {
    try (var connection = DriverManager.getConnection(url(database));
        var statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(sql + " failed.", e);
    }
  }

  private String show(String database, String setting) {
    try (var connection = DriverManager.getConnection(url(database));
        var statement = connection.createStatement();
        var result = statement.executeQuery("SHOW " + setting)) {
      result.next();
      return result.getString(1);
    } catch (SQLException e) {
      throw new IllegalStateException("SHOW " + setting + " failed.", e);
    }
  }

  private final class OneDatabase implements Store {
    private final String name;

    OneDatabase(String name) {
      this.name = name;
    }

    @Override
    public Map<String, String> settings() {
      return Map.of("PARLOR_DB_URL", url(name));
    }

    @Override
    public <T> T seed(Function<Seeder, T> work) {
      try (var pool = new HikariDataSource()) {
        pool.setJdbcUrl(url(name));
        try (var seeder = new Seeder(JdbiStorage.of(pool), Optional.empty())) {
          T seeded = work.apply(seeder);
          settle();
          return seeded;
        }
      }
    }

    @Override
    public String version() {
      return "PostgreSQL "
          + show(name, "server_version")
          + " with `fsync` and `synchronous_commit` on";
    }

    @Override
    public Duration cpu() {
      return postmaster
          .children()
          .map(Server::cpuOf)
          .reduce(Server.cpuOf(postmaster), Duration::plus);
    }

    @Override
    public void close() {
      execute(ADMIN, "DROP DATABASE " + name + " WITH (FORCE)");
    }

    /** Does now the upkeep that seeding has made due, which would otherwise fall into a round. */
    private void settle() {
      // As autovacuum would, this leaves untouched tables alone: known to be empty, they get
      // scanned.
      var due = "SELECT relname FROM pg_stat_user_tables WHERE pg_relation_size(relid) > 1 << 20";
      try (var connection = DriverManager.getConnection(url(name));
          var statement = connection.createStatement();
          var tables = statement.executeQuery(due)) {
        while (tables.next()) execute(name, "VACUUM ANALYZE " + tables.getString(1));
      } catch (SQLException e) {
        throw new IllegalStateException("The tables could not be listed.", e);
      }
      execute(name, "CHECKPOINT");
    }
  }
}
