package chat.parlor.bootstrap.edge;

import chat.parlor.bootstrap.fixture.Postgres;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.io.TempDir;

/** PostgreSQL refuses values that H2 takes, so it is sent the mistakes too. */
class PostgresSweepIT extends BadInputSweep {
  @TempDir static Path directory;
  @AutoClose private Postgres postgres;

  @Override
  Map<String, String> settings() throws SQLException {
    postgres = Postgres.startIn(directory);
    return postgres.newDatabase();
  }
}
