package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import chat.parlor.application.storage.Database;
import chat.parlor.application.storage.SettingStore;
import chat.parlor.application.storage.Transaction;
import chat.parlor.jdbi.Chat;
import chat.parlor.jdbi.JdbiStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * When the power fails, a disk may keep any part of what was written since its last sync. So those
 * writes must be too few to reach the space that the synced state needs.
 */
class H2PowerLossTest {
  private static final int BLOCK = 4_096;
  private static final int HEADER = 2 * BLOCK;
  private static final int STEPS = 100;

  @TempDir Path folder;
  @AutoClose private Chat chat;
  private Disk disk;
  private Database database;
  private byte[] synced;
  private int acknowledged;

  @BeforeEach
  void open() {
    disk = new Disk(folder.resolve("live"));
    disk.beforeSync = () -> synced = disk.bytes();
    chat = Chat.on(() -> database = disk.storage().open());
    while (acknowledged < 40) chat.send("m" + ++acknowledged);
  }

  @Test
  void readsAmidALongWriteCostNothingThatWasAcknowledged() {
    database.write(
        transaction -> {
          for (int step = 0; step < STEPS; step++) {
            scribble(transaction, step);
            database.read(reading -> settings(reading).find("absent"));
          }
          assertWholeAfterPowerLoss();
          return null;
        });
  }

  @Test
  void aWriteThatFailsLeavesNothingUnsynced() throws IOException {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                database.write(
                    transaction -> {
                      scribble(transaction, 0);
                      throw new IllegalStateException("A fault of the use case.");
                    }));

    assertThat(Arrays.mismatch(disk.bytes(), synced)).as("the first unsynced byte").isEqualTo(-1);
  }

  @Test
  void whatAReadChangesIsStillRolledBack() {
    database.read(
        transaction -> {
          scribble(transaction, 0);
          return null;
        });

    Optional<String> kept = database.read(reading -> settings(reading).find("scribble 0"));
    assertThat(kept).isEmpty();
  }

  @Test
  void aReadWritesNothingOfTheWritersToTheFile() {
    var writes = new AtomicInteger();

    database.write(
        transaction -> {
          scribble(transaction, 0);
          disk.beforeWrite = writes::incrementAndGet;
          database.read(reading -> settings(reading).find("absent"));
          assertThat(writes).hasValue(0);
          return null;
        });

    assertThat(writes).hasPositiveValue();
  }

  /** The worst case: each block that has changed since the sync is torn, and the header is old. */
  private void assertWholeAfterPowerLoss() {
    var image = folder.resolve("image");
    try {
      byte[] kept = synced.clone();
      byte[] now = Arrays.copyOf(disk.bytes(), kept.length);
      for (int at = HEADER; at + BLOCK <= kept.length; at += BLOCK) {
        if (!Arrays.equals(kept, at, at + BLOCK, now, at, at + BLOCK)) {
          Arrays.fill(kept, at, at + BLOCK, (byte) 0);
        }
      }
      Files.write(Files.createDirectories(image).resolve("parlor.mv.db"), kept);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    try (var restarted = Chat.on(JdbiStorage.h2(image))) {
      assertThat(restarted.transcript()).isEqualTo(Chat.numbered(1, acknowledged));
    }
  }

  private static void scribble(Transaction transaction, int step) {
    settings(transaction).insert("scribble " + step, "x");
  }

  private static SettingStore settings(Transaction transaction) {
    return transaction.store(SettingStore.class).orElseThrow();
  }
}
