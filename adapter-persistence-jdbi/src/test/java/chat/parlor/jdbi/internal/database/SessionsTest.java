package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.jdbi.Sql;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SessionsTest {
  private Sessions sessions;

  @Test
  void aWaitThatRunsOutAfterTheDatabaseIsBackTurnsNobodyElseAway() throws SQLException {
    var source = Sql.empty("h2");
    var first = new AtomicBoolean(true);
    Connections recovering =
        () -> {
          if (!first.getAndSet(false)) return source.getConnection();
          // While this one waits, a later caller gets through.
          sessions.open().close();
          throw new SQLException("The pool gave no connection in time.");
        };
    sessions = new Sessions(Sessions.jdbi(recovering));

    assertThatThrownBy(sessions::open).hasMessageContaining("no connection in time");

    try (var session = sessions.open()) {
      assertThat(session.connection().isValid(0)).isTrue();
    }
  }
}
