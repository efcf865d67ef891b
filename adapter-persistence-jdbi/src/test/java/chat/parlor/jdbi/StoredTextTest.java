package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where users' text is, and is not. */
class StoredTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void deletedAndReplacedTextIsInNoTable(String kind) {
    var source = Sql.empty(kind);
    try (var chat = Chat.on(JdbiStorage.of(source))) {
      var messages = chat.ada().messages();
      var deleted = messages.send(chat.room(), "secret one");
      var edited = messages.send(chat.bob().id(), "secret two");
      assertThat(Sql.everything(source)).contains("secret one", "secret two");

      messages.delete(deleted.id());
      messages.edit(edited.id(), "harmless");

      assertThat(Sql.everything(source)).contains("harmless").doesNotContain("secret");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aStatementThatFailsHarmsNoNeighbourAndQuotesNoText(String kind) {
    var source = Sql.empty(kind);
    var gate = new AtomicReference<>(CompletableFuture.completedFuture(true));
    var held = Spy.on(source, (method, real) -> gate.get().orTimeout(30, TimeUnit.SECONDS).join());
    try (var chat = Chat.on(JdbiStorage.of(held))) {
      Sql.run(source, "ALTER TABLE parlor_messages ADD CHECK (content NOT LIKE '%poison')");

      // With the writer held, these queue up and share a batch.
      gate.set(new CompletableFuture<>());
      var sends = Stream.of("one", "two", "secret poison", "three").map(chat::sendAsync).toList();
      gate.get().complete(true);

      assertThat(sends.get(3).join().message().seq()).isEqualTo(3);
      assertThat(chat.transcript()).containsExactly("one", "two", "three");
      var trace = new StringWriter();
      catchThrowable(sends.get(2)::join).printStackTrace(new PrintWriter(trace));
      assertThat(trace.toString()).contains("SQL state 235").doesNotContain("secret");
    }
  }
}
