package chat.parlor.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.SearchIndex.Progress;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.message.Message;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The index is kept when it can be trusted, and made again when not. Searches never notice. */
@Isolated("It counts the JVM's threads")
class RebuildTest {
  @TempDir Path home;
  private Path data;
  private Path index;

  @BeforeEach
  void indexOneMessage() {
    data = home.resolve("data");
    index = home.resolve("index");
    write(data, "apple");
    try (var run = new Run(data, index)) {
      run.findsOnceIndexed("apple");
    }
  }

  @Test
  void aSoundIndexIsKeptAndCatchesUpOnWhatItMissed() {
    write(data, "pear");

    try (var run = new Run(data, index)) {
      run.findsOnceIndexed("pear");
      assertThat(run.beganEmpty).containsExactly(false);
      assertThat(run.found("apple")).isEmpty();
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .extracting(Thread::getName)
        .noneMatch(name -> name.startsWith("parlor-") || name.contains("Lucene"));
  }

  @Test
  void oneWrongByteHasItMadeAgainAndOtherFilesAreLeftAlone() throws IOException {
    var segment =
        files(index).stream()
            .filter(file -> file.toString().endsWith(".cfs"))
            .findAny()
            .orElseThrow();
    byte[] bytes = Files.readAllBytes(segment);
    bytes[bytes.length / 2] ^= 1;
    Files.write(segment, bytes);
    var notes = Files.writeString(index.resolve("notes.txt"), "mine");

    assertRebuilt(data, "apple");
    assertThat(notes).exists();
  }

  @Test
  void theIndexOfAnotherDatabaseIsNotUsed() {
    var other = home.resolve("other");
    write(other, "pear");

    assertRebuilt(other, "pear");
  }

  @Test
  void anIndexFromAfterABackupIsNotUsedEvenOnceTheRevsAreLevelAgain() throws IOException {
    var backup = Files.createDirectory(home.resolve("backup"));
    for (var file : files(data)) Files.copy(file, backup.resolve(file.getFileName()));
    write(data, "pear");
    try (var run = new Run(data, index)) {
      run.findsOnceIndexed("pear");
    }
    write(backup, "plum");

    assertRebuilt(backup, "plum");
  }

  @Test
  void anIndexThatIsDeletedWhileOpenIsMadeAgain() throws IOException {
    try (var run = new Run(data, index)) {
      var message = run.found("apple").get(0);
      for (var file : files(index)) Files.delete(file);

      run.ada.messages().edit(message.id(), "pear");

      run.findsOnceIndexed("pear");
      assertThat(run.beganEmpty).containsExactly(false, true);
    }
  }

  @Test
  void searchesScanWhileTheIndexCannotBeOpened() throws IOException {
    try (var run = new Run(data, Files.createFile(home.resolve("in the way")))) {
      assertThat(run.found("apple")).hasSize(1);
      assertThat(run.opened).isEmpty();
    }
  }

  @Test
  void anInterruptedSearcherHarmsNothing() {
    try (var run = new Run(data, index)) {
      run.findsOnceIndexed("apple");

      Thread.currentThread().interrupt();
      var found = run.found("apple");

      assertThat(Thread.interrupted()).isTrue();
      run.ada.messages().edit(found.get(0).id(), "pear");
      run.findsOnceIndexed("pear");
      assertThat(run.opened).hasSize(1);
    }
  }

  private void assertRebuilt(Path database, String word) {
    try (var run = new Run(database, index)) {
      run.findsOnceIndexed(word);
      assertThat(run.beganEmpty).containsExactly(true);
    }
  }

  /** Gives the one message in Ada's notes this text, while no index looks on. */
  private static void write(Path database, String text) {
    try (var parlor = Parlor.builder().storage(JdbiStorage.h2(database)).build()) {
      var ada = ada(parlor);
      var notes = ada.conversations().saved();
      notes
          .lastMessage()
          .ifPresentOrElse(
              message -> ada.messages().edit(message.id(), text),
              () -> ada.messages().send(notes.conversation().id(), text));
    }
  }

  private static Actor ada(Parlor parlor) {
    return parlor.as(parlor.users().ensure("1", "ada").id());
  }

  private static List<Path> files(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  /** A Parlor with Lucene, and each opening of the index. */
  private static final class Run implements AutoCloseable {
    final List<SearchIndex> opened = new CopyOnWriteArrayList<>();
    final List<Boolean> beganEmpty = new CopyOnWriteArrayList<>();
    final Parlor parlor;
    final Actor ada;

    Run(Path database, Path directory) {
      SearchIndex.Source source =
          seals -> {
            var index = LuceneSearch.in(directory).open(seals);
            beganEmpty.add(index.conversationsAfter(0, 1).isEmpty());
            opened.add(index);
            return index;
          };
      parlor = Parlor.builder().storage(JdbiStorage.h2(database)).searchIndex(source).build();
      ada = ada(parlor);
    }

    List<Message> found(String query) {
      return ada.search().messages(query, PageRequest.first()).items();
    }

    void findsOnceIndexed(String word) {
      assertThat(found(word)).hasSize(1);
      var notes = ada.conversations().saved().conversation();
      Waits.until(() -> isIndexed(notes));
      assertThat(found(word)).hasSize(1);
    }

    private boolean isIndexed(Conversation notes) {
      return !opened.isEmpty()
          && opened
              .get(opened.size() - 1)
              .progress(List.of(notes.number()))
              .containsValue(new Progress(notes.rev(), notes.lastSeq()));
    }

    @Override
    public void close() {
      parlor.close();
    }
  }
}
