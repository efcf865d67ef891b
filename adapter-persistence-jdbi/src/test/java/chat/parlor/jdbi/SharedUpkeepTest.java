package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.testkit.internal.Waits;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The background work that any node may do. */
class SharedUpkeepTest extends OnTwoNodes {
  @Test
  void twoNodesEraseADeletedUserWithoutDoingAnyOfItTwice() {
    Chat.numbered(1, 300).stream().map(one::sendAsync).toList().forEach(CompletableFuture::join);
    long rev = one.bob().conversations().get(one.room()).conversation().rev();

    var deletion =
        CompletableFuture.runAsync(() -> one.parlor().administration().deleteUser(one.ada().id()));
    other.parlor().administration().deleteUser(nodes.newUser("cleo"));
    deletion.join();

    Waits.until(() -> Sql.rows(nodes.pool, "SELECT * FROM parlor_erasures").isEmpty());
    // The room is handed on in two changes, Ada leaves in one, and each message takes one.
    assertThat(one.bob().conversations().get(one.room()).conversation().rev()).isEqualTo(rev + 303);
  }

  @Test
  void oldSignaturesAndNotesAreDropped() {
    other.close();
    one.close();
    Sql.run(nodes.pool, "UPDATE parlor_nodes SET signed_at = now() - INTERVAL '11 minutes'");
    Sql.run(nodes.pool, "UPDATE parlor_notices SET noted_at = now() - INTERVAL '11 minutes'");
    assertThat(Sql.rows(nodes.pool, "SELECT * FROM parlor_notices")).isNotEmpty();

    Chat.on(JdbiStorage.of(nodes.pool)).close();

    assertThat(Sql.rows(nodes.pool, "SELECT * FROM parlor_notices")).isEmpty();
    assertThat(Sql.rows(nodes.pool, "SELECT * FROM parlor_nodes")).hasSize(1);
  }
}
