package chat.parlor.benchmarks;

import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.lucene.LuceneSearch;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A data directory. */
record H2Store(Path directory) implements Store {
  @Override
  public Map<String, String> settings() {
    return Map.of("PARLOR_DATA_DIR", directory.toString());
  }

  @Override
  public <T> T seed(Function<Seeder, T> work) {
    var index = LuceneSearch.in(directory.resolve("search"));
    try (var seeder = new Seeder(JdbiStorage.h2(directory), Optional.of(index))) {
      return work.apply(seeder);
    }
  }

  @Override
  public String version() {
    try (var connection = DriverManager.getConnection("jdbc:h2:mem:");
        var statement = connection.createStatement();
        var result = statement.executeQuery("SELECT H2VERSION()")) {
      result.next();
      return "H2 " + result.getString(1);
    } catch (SQLException e) {
      throw new IllegalStateException("H2 did not give its version.", e);
    }
  }

  @Override
  public Duration cpu() {
    return Duration.ZERO;
  }

  @Override
  public void close() {
    Directories.delete(directory);
  }
}
