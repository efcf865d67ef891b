package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.jdbi.Chat;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A backup's snapshot against H2's real file. */
class H2SnapshotTest {
  @TempDir Path folder;

  private Disk disk;
  private JdbiDatabase database;
  private Chat chat;
  private volatile int acknowledged;

  @BeforeEach
  void open() {
    disk = new Disk(folder.resolve("live"));
    database = (JdbiDatabase) disk.storage().open();
    chat = Chat.on(() -> database);
  }

  @AfterEach
  void close() {
    chat.close();
  }

  @Test
  void itShowsNoCommitUntilThatIsSynced() {
    var syncing = new CompletableFuture<Void>();
    var release = new CompletableFuture<Void>();
    disk.beforeClosingSync =
        () -> {
          syncing.complete(null);
          release.orTimeout(30, TimeUnit.SECONDS).join();
        };
    chat.sendAsync("hello");
    syncing.orTimeout(30, TimeUnit.SECONDS).join();

    var read = CompletableFuture.supplyAsync(() -> readAfter(() -> {}));

    Waits.until(() -> read.isDone() || H2DurabilityTest.aReadIsHeldBack());
    assertThat(read).isNotDone();
    release.complete(null);
    assertThat(read.join()).containsExactly("hello");
  }

  @Test
  void itOutlastsTheReuseOfSpaceAndNoCrashDuringOrAfterItLosesAnything() {
    record Crash(Path image, int acknowledged) {}
    sendRounds(40);
    var crashes = new ArrayList<Crash>();
    var random = new Random(7);
    disk.beforeWrite =
        () -> {
          if (random.nextInt(16) > 0) return;
          crashes.add(new Crash(disk.copyTo(folder.resolve("c" + crashes.size())), acknowledged));
        };
    disk.amidWrite = disk.beforeWrite;

    // Far more commits than H2 keeps versions for by itself.
    assertThat(readAfter(() -> sendRounds(80))).isEqualTo(Chat.numbered(1, 200));
    sendRounds(60);
    chat.close();

    assertThat(crashes).hasSizeGreaterThan(10);
    for (var crash : crashes) {
      try (var recovered = Chat.on(JdbiStorage.h2(crash.image()))) {
        var kept = recovered.transcript();
        assertThat(kept.size()).isGreaterThanOrEqualTo(crash.acknowledged());
        assertThat(kept).isEqualTo(Chat.numbered(1, kept.size()));
      }
    }
  }

  private void sendRounds(int rounds) {
    for (int round = 0; round < rounds; round++) {
      int last = acknowledged + 5;
      var sends = Chat.numbered(last - 4, last).stream().map(chat::sendAsync).toList();
      sends.forEach(CompletableFuture::join);
      acknowledged = last;
    }
  }

  /** Takes a snapshot, lets something happen, and then reads the snapshot's messages. */
  private List<String> readAfter(Runnable meanwhile) {
    try {
      return database.access(
          access -> {
            try (var snapshot = access.snapshot()) {
              meanwhile.run();
              var query = snapshot.handle().select("SELECT content FROM parlor_messages");
              return query.mapTo(String.class).list();
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
