package chat.parlor.bootstrap.edge;

import chat.parlor.bootstrap.fixture.Postgres;
import java.sql.SQLException;
import java.util.Map;

/** PostgreSQL refuses values that H2 takes, so it is sent the mistakes too. */
class PostgresSweepIT extends BadInputSweep {
  @Override
  Map<String, String> settings() throws SQLException {
    return Postgres.shared().newDatabase();
  }
}
