package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Waits;
import com.zaxxer.hikari.HikariDataSource;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;

/** What PostgreSQL's search index holds, with several nodes and after a node is lost. */
class GinRowsTest {
  private final HikariDataSource pool = TestPostgres.newPool();

  @AfterEach
  void closePool() {
    pool.close();
  }

  @IdleTest
  void twoNodesShareOneIndexThatHoldsNoTextAndGoesWithItsRoom() {
    try (var one = Chat.on(JdbiStorage.of(pool));
        var other = Chat.on(JdbiStorage.of(pool))) {
      assertThat(found(one, "secret")).isEqualTo(found(other, "secret")).isEmpty();
      IntStream.rangeClosed(1, 512)
          .mapToObj(i -> (i % 2 == 0 ? one : other).sendAsync("secret " + i + "x"))
          .toList()
          .forEach(CompletableFuture::join);
      awaitBlocks("1 256", "257 512");
      assertThat(Sql.rows(pool, "SELECT LOWER(terms::text) FROM parlor_search_blocks"))
          .noneMatch(terms -> terms.contains("secret"));

      one.ada().messages().edit(found(other, "7x").get(0).id(), "changed");

      assertThat(found(other, "7x")).isEmpty();
      assertThat(found(other, "changed")).hasSize(1);
      assertThat(found(other, "secret")).hasSize(511);
      other.ada().rooms().delete(other.room());
      awaitBlocks();
    }
  }

  @IdleTest
  void aStartMakesUpForWhatAnEarlierNodeLeftUndone() {
    try (var chat = Chat.on(JdbiStorage.of(pool))) {
      Chat.numbered(1, 300).stream().map(chat::sendAsync).toList().forEach(CompletableFuture::join);
    }
    Sql.run(pool, "TRUNCATE parlor_search_progress, parlor_search_blocks");
    Sql.run(pool, "INSERT INTO parlor_search_progress VALUES (999999, 1, 1)");
    Sql.run(pool, "INSERT INTO parlor_search_blocks VALUES (999999, 1, 1, 1, 1, 'orphan:1')");

    try (var chat = Chat.on(JdbiStorage.of(pool))) {
      assertThat(found(chat, "m30")).hasSize(2);
      awaitBlocks("1 256", "257 300");
      assertThat(found(chat, "m30")).hasSize(2);
    }
  }

  /** So many rooms are searched by way of GIN, and few by opening their blocks. */
  @IdleTest
  void quietConversationsAreIndexedToTheirEndAndSearchedTogether() {
    try (var chat = Chat.on(JdbiStorage.of(pool))) {
      var bob = chat.bob();
      var rooms = IntStream.range(0, 64).mapToObj(i -> bob.rooms().create("room").id()).toList();
      var drafts =
          IntStream.range(0, 64 * 16)
              .mapToObj(
                  i ->
                      Draft.of(
                          Target.room(rooms.get(i % 64)), "row" + i / 64 + "x col" + i % 64 + "x"));
      drafts.map(bob.messages()::sendAsync).toList().forEach(CompletableFuture::join);
    }
    try (var chat = Chat.on(JdbiStorage.of(pool))) {
      assertThat(found(chat, "row3x")).hasSize(64);
      awaitBlocks(Collections.nCopies(64, "1 16").toArray(String[]::new));
      assertThat(found(chat, "row3x")).hasSize(64);
      assertThat(found(chat, "col7x row")).hasSize(16);
      assertThat(found(chat, "col7x row3x")).hasSize(1);

      Chat.numbered(1, 16).forEach(chat::send);
      awaitBlocks(Collections.nCopies(65, "1 16").toArray(String[]::new));
    }
  }

  private void awaitBlocks(String... expected) {
    String sql = "SELECT first_seq, last_seq FROM parlor_search_blocks ORDER BY first_seq";
    Waits.eventually(() -> assertThat(Sql.rows(pool, sql)).containsExactly(expected));
  }

  private static List<Message> found(Chat chat, String query) {
    return chat.bob().search().messages(query, PageRequest.all()).items();
  }
}
