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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * When the power fails, a disk may keep any part of what was written since its last sync. So none
 * of those writes may reach the space that the synced state needs.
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
    sendUpTo(40);
  }

  @Test
  void readsAmidALongWriteCostNothingThatWasAcknowledged() throws IOException {
    byte[] remains =
        database.write(
            transaction -> {
              for (int step = 0; step < STEPS; step++) {
                scribble(transaction, step);
                database.read(reading -> settings(reading).find("absent"));
              }
              return afterPowerLoss();
            });

    assertWhole(remains);
  }

  /**
   * H2 writes a version for every few megabytes of a transaction. Rolling back a change is a
   * cheaper way to one. What they would overwrite depends on the file's layout, so there are
   * several.
   */
  @ParameterizedTest
  @ValueSource(ints = {40, 44, 45, 46, 47, 48})
  void aWriteThatSpansManyVersionsCostsNothingThatWasAcknowledged(int messages) throws IOException {
    sendUpTo(messages);
    var writes = new AtomicInteger();
    var remains = new ArrayList<byte[]>();
    disk.beforeWrite = writes::incrementAndGet;
    disk.beforeSync =
        () -> {
          remains.add(afterPowerLoss());
          synced = disk.bytes();
        };

    database.write(
        transaction -> {
          for (int step = 0; step < STEPS; step++) {
            scribble(transaction, step);
            database.read(reading -> scribble(reading, -1));
          }
          return null;
        });

    assertThat(writes).hasValueGreaterThanOrEqualTo(STEPS);
    assertThat(remains).isNotEmpty();
    for (int i = 0; i < remains.size(); i++) {
      if (i % 50 == 49 || i >= remains.size() - 3) assertWhole(remains.get(i));
    }
  }

  @Test
  void aWriteThatFailsLeavesNothingUnsynced() {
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
    database.read(reading -> scribble(reading, 0));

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

  private void sendUpTo(int messages) {
    while (acknowledged < messages) chat.send("m" + ++acknowledged);
  }

  /** The worst case: each block that has changed since the sync is torn, and the header is old. */
  private byte[] afterPowerLoss() {
    byte[] kept = synced.clone();
    byte[] now = Arrays.copyOf(disk.bytes(), kept.length);
    for (int at = HEADER; at + BLOCK <= kept.length; at += BLOCK) {
      if (!Arrays.equals(kept, at, at + BLOCK, now, at, at + BLOCK)) {
        Arrays.fill(kept, at, at + BLOCK, (byte) 0);
      }
    }
    return kept;
  }

  private void assertWhole(byte[] file) throws IOException {
    var image = Files.createTempDirectory(folder, "image");
    Files.write(image.resolve("parlor.mv.db"), file);
    try (var restarted = Chat.on(JdbiStorage.h2(image))) {
      assertThat(restarted.transcript()).isEqualTo(Chat.numbered(1, acknowledged));
    }
  }

  private static Void scribble(Transaction transaction, int step) {
    settings(transaction).insert("scribble " + step, "x");
    return null;
  }

  private static SettingStore settings(Transaction transaction) {
    return transaction.store(SettingStore.class).orElseThrow();
  }
}
