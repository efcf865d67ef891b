package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.TestClock;
import chat.parlor.testkit.internal.SampleFiles;
import chat.parlor.testkit.internal.Waits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What files leave in the tables, and how two nodes share them. */
class StoredFilesTest {
  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T00:00:00Z"));
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aDeletedFilesNameGoesAtOnceAndItsRowAfterItsLastSweep(String kind) {
    var source = Sql.empty(kind);
    try (var parlor = open(source)) {
      var ada = ada(parlor);
      var message = share(ada, ada.rooms().create("general").id());
      assertThat(Sql.everything(source)).contains("confidential");

      ada.messages().delete(message.id());
      assertThat(Sql.everything(source)).doesNotContain("confidential");

      clock.advance(Duration.ofDays(1));
      Waits.until(() -> Sql.rows(source, "SELECT id FROM parlor_uploads").isEmpty());
      assertThat(stored()).isEmpty();
    }
  }

  @Test
  void aFileGoesThoughTwoNodesEachDeleteOneOfItsLastTwoMessagesAtOnce() {
    var source = Sql.empty("postgresql");
    try (var one = open(source);
        var other = open(source)) {
      var here = ada(one).rooms().create("here").id();
      var there = ada(one).rooms().create("there").id();
      for (int round = 0; round < 15; round++) {
        var first = share(ada(one), here).id();
        var copy = ada(other).messages().forward(Forward.of(first, List.of(there))).get(0);
        var onOne = ada(one).messages();
        var onOther = ada(other).messages();

        var elsewhere = CompletableFuture.runAsync(() -> onOther.delete(copy.message().id()));
        onOne.delete(first);
        elsewhere.join();
      }

      Waits.eventually(() -> assertThat(stored()).isEmpty());
    }
  }

  private Parlor open(DataSource source) {
    return Parlor.builder()
        .storage(JdbiStorage.of(source))
        .files(FileOptions.in(directory))
        .clock(clock)
        .build();
  }

  private List<Path> stored() {
    try (var shelves = Files.list(directory)) {
      return shelves
          .flatMap(shelf -> Stream.of(shelf.toFile().list()).map(shelf::resolve))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Actor ada(Parlor parlor) {
    return parlor.as(parlor.users().ensure("1", "ada").id());
  }

  private static Message share(Actor sender, ConversationId room) {
    var file = NewUpload.of("confidential.png", "image/png", 100);
    var id = sender.uploads().upload(file, new ByteArrayInputStream(SampleFiles.png(100))).id();
    var draft = Draft.of(Target.room(room), "").withAttachments(List.of(id));
    return sender.messages().send(draft).message();
  }
}
