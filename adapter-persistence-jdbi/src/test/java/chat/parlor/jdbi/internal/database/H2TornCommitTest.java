package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.jdbi.Chat;
import chat.parlor.jdbi.JdbiStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A disk writes the sectors of one sync in any order, so a power loss can leave any part of a
 * commit. A kill cannot show that, since the system still writes all that it was given.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class H2TornCommitTest {
  private static final boolean LONG = Boolean.getBoolean("parlor.long");
  private static final int SYNCS_OF_A_KIND = LONG ? 100 : 5;
  private static final int LOSSES_IN_A_ROW = LONG ? 150 : 5;

  /** H2 rewrites its header only once it reuses space, which takes some dozens of commits. */
  private static final int SENDS = 60;

  @TempDir static Path folder;
  private final Random random = new Random(7);
  private List<Sync> syncs;
  private byte[] synced;
  private int acknowledged;

  /** The file before and after one sync, and how many messages had been acknowledged before it. */
  private record Sync(byte[] before, byte[] after, int acknowledged) {
    boolean changesTheHeader() {
      return !Arrays.equals(before, 0, 512, after, 0, 512);
    }
  }

  @BeforeAll
  void record() throws IOException {
    var live = Files.createDirectory(folder.resolve("live"));
    try (var chat = Chat.on(JdbiStorage.h2(live))) {
      Chat.numbered(1, SENDS).forEach(chat::send);
    }
    syncs = syncsOfARun(live, SENDS, SENDS);
  }

  @ParameterizedTest
  @EnumSource
  void aPowerLossAmidAnySyncCostsNothingThatWasAcknowledged(Tear tear) throws IOException {
    var kinds = syncs.stream().collect(Collectors.partitioningBy(Sync::changesTheHeader));

    for (var kind : kinds.values()) {
      assertThat(kind).isNotEmpty();
      for (var sync : kind.subList(Math.max(0, kind.size() - SYNCS_OF_A_KIND), kind.size())) {
        var image = image(tear.of(sync.before(), sync.after(), random));
        syncsOfARun(image, sync.acknowledged(), 1);
      }
    }
  }

  /** What one loss leaves in the file's free space must not mislead the recovery from the next. */
  @Test
  void norDoesOneLossAfterAnother() throws IOException {
    var run = syncs;
    for (int loss = 0; loss < LOSSES_IN_A_ROW; loss++) {
      var sync = run.get(random.nextInt(run.size()));
      var tear = Tear.values()[loss % Tear.values().length];
      var image = image(tear.of(sync.before(), sync.after(), random));
      run = syncsOfARun(image, sync.acknowledged(), SENDS);
    }
  }

  /** Opens the file, checks that it has at least so many messages, sends more, and closes. */
  private List<Sync> syncsOfARun(Path directory, int promised, int sends) throws IOException {
    var seen = new ArrayList<Sync>();
    var disk = new Disk(directory);
    synced = disk.bytes();
    acknowledged = promised;
    disk.beforeSync =
        () -> {
          var sync = new Sync(synced, disk.bytes(), acknowledged);
          if (!Arrays.equals(sync.before(), sync.after())) seen.add(sync);
          synced = sync.after();
        };
    try (var chat = Chat.on(disk.storage())) {
      var kept = chat.transcript();
      assertThat(kept).isEqualTo(Chat.numbered(1, Math.max(promised, kept.size())));
      for (int seq = kept.size() + 1; seq <= kept.size() + sends; seq++) {
        assertThat(chat.send("m" + seq).seq()).isEqualTo(seq);
        acknowledged = seq;
      }
    }
    disk.beforeSync = () -> {};
    Files.delete(directory.resolve("parlor.mv.db"));
    return seen;
  }

  private static Path image(byte[] file) throws IOException {
    var directory = Files.createTempDirectory(folder, "image");
    Files.write(directory.resolve("parlor.mv.db"), file);
    return directory;
  }
}
