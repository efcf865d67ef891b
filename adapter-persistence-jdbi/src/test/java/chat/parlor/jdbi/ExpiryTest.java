package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.message.Sent;
import chat.parlor.testkit.TestClock;
import chat.parlor.testkit.internal.Waits;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of the rows that have expired. */
class ExpiryTest {
  private static final List<String> SWEPT =
      List.of("parlor_logins", "parlor_mail_tokens", "parlor_invitations", "parlor_invite_links");
  private static final String PAST = "2029-01-01";
  private static final String FUTURE = "2031-01-01";

  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T00:00:00Z"));

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void everyTableWithAnExpiryLosesItsExpiredRowsAndNoOther(String kind) {
    var source = Sql.empty(kind);
    try (var chat = open(source)) {
      addAccounts(source);
      fill(source, chat, FUTURE, 1, 3, "VERIFY_EMAIL");
      var before = Sql.everything(source).lines().toList();
      fill(source, chat, PAST, 4, 600, "RESET_PASSWORD");

      clock.advance(Duration.ofHours(1));

      awaitExpired(source, 0);
      assertThat(Sql.everything(source).lines()).containsExactlyInAnyOrderElementsOf(before);
      assertThat(
              Sql.rows(
                  source,
                  """
                  SELECT LOWER(table_name) FROM information_schema.columns
                  WHERE table_schema = CURRENT_SCHEMA AND LOWER(column_name) = 'expires_at'
                  """))
          .containsExactlyInAnyOrderElementsOf(SWEPT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void eachCommitDeletesAFewAndOtherWritesGoBetween(String kind) {
    var source = Sql.empty(kind);
    var atCommit = new AtomicReference<Spy.Hook>((method, real) -> {});
    var watched =
        Spy.on(
            source,
            (method, real) -> {
              boolean writing = Thread.currentThread().getName().startsWith("parlor-writer");
              if (writing && method.equals("commit")) atCommit.get().before(method, real);
            });
    try (var chat = open(watched)) {
      addAccounts(source);
      fill(source, chat, PAST, 1, 400, "RESET_PASSWORD");
      var left = new CopyOnWriteArrayList<Long>();
      var leftAtSend = new CompletableFuture<Long>();
      var send = new CompletableFuture<CompletableFuture<Sent>>();
      atCommit.set(
          (method, real) -> {
            left.add(expired(real));
            if (!send.isDone()) send.complete(chat.sendAsync("meanwhile"));
            if (count(real, "parlor_messages") > 0) leftAtSend.complete(expired(real));
          });

      clock.advance(Duration.ofHours(1));
      awaitExpired(source, 0);

      assertThat(left).containsExactly(952L, 702L, 452L, 202L, 0L);
      assertThat(leftAtSend).isCompletedWithValue(702L);
    }
  }

  @Test
  void twoNodesSweepAtOnceAndNeitherWaitsForALoginThatIsBeingProlonged() throws SQLException {
    var source = Sql.empty("postgresql");
    try (var one = open(source);
        var other = open(source);
        var third = source.getConnection();
        var prolong = third.createStatement()) {
      addAccounts(source);
      fill(source, one, PAST, 1, 1_000, "RESET_PASSWORD");
      third.setAutoCommit(false);
      prolong.execute(
          "UPDATE parlor_logins SET expires_at = %s WHERE refresh_token_hash = 'h1'"
              .formatted(time(FUTURE)));

      clock.advance(Duration.ofHours(1));
      awaitExpired(source, 1);
      third.commit();

      one.send("one");
      other.send("other");
      assertThat(Sql.rows(source, "SELECT refresh_token_hash FROM parlor_logins"))
          .containsExactly("h1");
    }
  }

  private Chat open(DataSource source) {
    return Chat.on(Parlor.builder().storage(JdbiStorage.of(source)).clock(clock));
  }

  private static void addAccounts(DataSource source) {
    Sql.run(
        source,
        """
        INSERT INTO parlor_accounts (user_id, email, email_verified, has_second_factor, password_hash)
        SELECT id, username, FALSE, FALSE, '' FROM parlor_users
        """);
  }

  /** Adds a mail token for each of the two users, and these many rows to each other table. */
  private static void fill(
      DataSource source, Chat chat, String day, int first, int last, String purpose) {
    boolean h2 =
        !Sql.rows(source, "SELECT 1 FROM information_schema.schemata WHERE schema_name = 'PUBLIC'")
            .isEmpty();
    String id = h2 ? "RANDOM_UUID()" : "gen_random_uuid()";
    String series =
        (h2 ? "SYSTEM_RANGE(%d, %d) s(n)" : "generate_series(%d, %d) s(n)").formatted(first, last);
    String user = "CAST('" + chat.ada().id().value() + "' AS UUID)";
    String room = "CAST('" + chat.room().value() + "' AS UUID)";
    var statements =
        List.of(
            """
            INSERT INTO parlor_logins (id, user_id, refresh_token_hash, created_at, last_used_at, expires_at)
            SELECT %1$s, %2$s, 'h' || n, %4$s, %4$s, %4$s FROM %5$s
            """,
            """
            INSERT INTO parlor_mail_tokens (user_id, purpose, token_hash, email, expires_at)
            SELECT user_id, '%6$s', '%6$s' || email, email, %4$s FROM parlor_accounts
            """,
            """
            INSERT INTO parlor_invitations
              (number, id, conversation_id, inviter_id, invitee_id, status, created_at, expires_at)
            SELECT n, %1$s, %3$s, %2$s, %2$s, 'PENDING', %4$s, %4$s FROM %5$s
            """,
            """
            INSERT INTO parlor_invite_links
              (number, id, conversation_id, token, created_by, created_at, expires_at, uses)
            SELECT n, %1$s, %3$s, 't' || n, %2$s, %4$s, %4$s, 0 FROM %5$s
            """);
    statements.forEach(
        sql -> Sql.run(source, sql.formatted(id, user, room, time(day), series, purpose)));
  }

  private static String time(String day) {
    return "TIMESTAMP WITH TIME ZONE '" + day + " 00:00:00+00'";
  }

  private static void awaitExpired(DataSource source, long rows) {
    Waits.until(
        () -> {
          try (var connection = source.getConnection()) {
            return expired(connection) == rows;
          }
        });
  }

  private static long expired(Connection connection) throws SQLException {
    long sum = 0;
    for (String table : SWEPT) {
      sum += count(connection, table + " WHERE expires_at = " + time(PAST));
    }
    return sum;
  }

  private static long count(Connection connection, String rows) throws SQLException {
    try (var statement = connection.createStatement();
        var row = statement.executeQuery("SELECT COUNT(*) FROM " + rows)) {
      row.next();
      return row.getLong(1);
    }
  }
}
