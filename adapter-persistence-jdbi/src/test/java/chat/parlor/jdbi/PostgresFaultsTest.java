package chat.parlor.jdbi;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.domain.Refusal;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;

class PostgresFaultsTest {
  private final DataSource source = Sql.empty("postgresql");

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCommitThatIsNotConfirmedLeavesNoSubscriptionWithAHole(boolean landed) {
    var armed = new AtomicBoolean();
    var flaky =
        Spy.on(
            source,
            (method, real) -> {
              if (!method.equals("commit") || !armed.getAndSet(false)) return;
              if (landed) real.commit();
              real.close();
            });
    try (var chat = Chat.on(JdbiStorage.of(flaky))) {
      var events = new EventRecorder();
      chat.bob().subscribe(events);

      armed.set(true);
      assertRefused("outcome_unknown", () -> chat.send("doubtful"));

      assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
      assertThat(chat.transcript()).hasSize(landed ? 1 : 0);
      assertThat(chat.sendAsync("doubtful").join().isRetry()).isEqualTo(landed);
      chat.send("next");
      assertThat(chat.transcript()).containsExactly("doubtful", "next");
      assertThat(chat.ada().conversations().totalUnread().messages()).isZero();
    }
  }

  @Test
  void noSubscriptionOpensWhileACommitInDoubtMayYetLand() throws SQLException {
    var armed = new AtomicBoolean();
    var stranded = new AtomicReference<Connection>();
    // The server's side of this connection lives on, with its transaction open.
    var cut =
        Spy.on(
            source,
            (method, real) -> {
              if (method.equals("commit") && armed.getAndSet(false)) stranded.set(real);
              if (real == stranded.get()) throw new SQLException("The network is gone.", "08006");
            });
    try (var chat = Chat.on(JdbiStorage.of(cut))) {
      armed.set(true);
      assertThatExceptionOfType(Refusal.class)
          .isThrownBy(() -> chat.ada().messages().send(chat.bob().id(), "a new conversation"));

      var events = new EventRecorder();
      var opening = CompletableFuture.supplyAsync(() -> chat.bob().subscribe(events));
      try (var late = stranded.get()) {
        Waits.until(
            () ->
                opening.isDone()
                    || !Sql.rows(source, "SELECT pid FROM pg_locks WHERE NOT granted").isEmpty());
        assertThat(opening).isNotDone();
        late.commit();
      }

      assertThat(opening.join().isOpen()).isTrue();
      assertThat(chat.bob().conversations().totalUnread().messages()).isEqualTo(1);
      var next = chat.ada().messages().send(chat.bob().id(), "and more");
      assertThat(events.awaitEvent(Event.MessageCreated.class).message()).isEqualTo(next);
    }
  }

  @Test
  void aTransactionThatIsCutOffDoesNotKeepItsLocksForLong() {
    var timeouts = new CopyOnWriteArrayList<String>();
    var watched =
        Spy.on(
            source,
            (method, real) -> {
              if (method.equals("commit")) {
                timeouts.add(Sql.show(real, "idle_in_transaction_session_timeout"));
              }
            });

    Chat.on(JdbiStorage.of(watched)).close();

    assertThat(timeouts).containsOnly("15s");
  }

  @Test
  void aWritersConnectionThatDiedWhileIdleFailsNoSend() {
    String name = "idle" + UUID.randomUUID();
    ((PGSimpleDataSource) source).setApplicationName(name);
    try (var chat = Chat.on(JdbiStorage.of(source))) {
      assertThat(
              Sql.rows(
                  Sql.empty("postgresql"),
                  "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE application_name = '"
                      + name
                      + "'"))
          .contains("true");

      assertThat(chat.send("hello").seq()).isEqualTo(1);
    }
  }
}
