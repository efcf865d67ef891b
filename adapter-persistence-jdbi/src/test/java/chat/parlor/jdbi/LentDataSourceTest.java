package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parlor as a guest in a host's database. */
class LentDataSourceTest {
  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void everyConnectionGoesBackAsItCameAndIsNeverUsedOnTheCallersThread(String kind) {
    var caller = Thread.currentThread();
    var seen = ConcurrentHashMap.<Connection>newKeySet();
    var onCallersThread = new CopyOnWriteArrayList<String>();
    var givenBack = new CopyOnWriteArrayList<String>();
    var source =
        Spy.on(
            Sql.empty(kind),
            (method, real) -> {
              seen.add(real);
              if (Thread.currentThread().equals(caller)) onCallersThread.add(method);
              if (method.equals("close")) {
                givenBack.add(real.getAutoCommit() + " " + real.getTransactionIsolation());
              }
            });

    try (var chat = Chat.on(JdbiStorage.of(source))) {
      chat.send("hello");
      assertThat(chat.transcript()).containsExactly("hello");
    }

    assertThat(onCallersThread).isEmpty();
    assertThat(givenBack)
        .hasSameSizeAs(seen)
        .containsOnly("true " + Connection.TRANSACTION_READ_COMMITTED);
  }

  @Test
  void theWriterGoesOnWhileTheHostHoldsEveryOtherConnection() throws SQLException {
    try (var pool = TestPostgres.pool(TestPostgres.newUrl(), 2)) {
      try (var chat = Chat.on(JdbiStorage.of(pool));
          var held = pool.getConnection()) {
        held.setAutoCommit(false);
        assertThat(chat.send("hello").seq()).isEqualTo(1);
        held.rollback();
      }

      assertThat(Sql.rows(pool, "SELECT content FROM parlor_messages")).containsExactly("hello");
    }
  }

  @Test
  void commitsAreSynchronousWhereTheHostTurnedThatOff() {
    String url = TestPostgres.newUrl() + "&options=-c%20synchronous_commit%3Doff";
    var settings = new CopyOnWriteArrayList<String>();
    try (var pool = TestPostgres.pool(url, 2)) {
      var source =
          Spy.on(
              pool,
              (method, real) -> {
                if (method.equals("commit")) settings.add(Sql.show(real, "synchronous_commit"));
              });
      Chat.on(JdbiStorage.of(source)).close();

      assertThat(settings).containsOnly("on");
      assertThat(Sql.rows(pool, "SHOW synchronous_commit")).containsExactly("off");
    }
  }
}
