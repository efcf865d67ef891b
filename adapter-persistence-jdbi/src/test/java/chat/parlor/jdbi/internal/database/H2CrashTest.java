package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.jdbi.Chat;
import chat.parlor.jdbi.JdbiStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens the file as a crash would have left it before or amid a write. A real kill seldom hits
 * those moments, and they are the ones at which H2's recovery can go wrong. This guards any change
 * of H2's version or settings.
 */
class H2CrashTest {
  private static final int ROUNDS = Boolean.getBoolean("parlor.long") ? 2_000 : 150;

  @TempDir Path folder;
  private final Random random = new Random(7);
  private int acknowledged;
  private int images;

  /** A copy of the file, and how many messages had been acknowledged when it was taken. */
  private record Crash(Path image, int acknowledged) {}

  @Test
  void noCrashLosesWhatWasAcknowledged() {
    var crashes = run(folder.resolve("live"), ROUNDS, 11);

    assertThat(crashes).hasSizeGreaterThan(20).allSatisfy(this::assertWhole);
  }

  @Test
  void norDoesASecondCrashWhileRecoveringOrClosing() {
    var first = run(folder.resolve("live"), ROUNDS, 110);

    assertThat(first).isNotEmpty();
    for (var crash : first) {
      acknowledged = crash.acknowledged();
      assertThat(run(crash.image(), 1, 1)).isNotEmpty().allSatisfy(this::assertWhole);
    }
  }

  /** Opens, sends and closes, and takes a copy at about one in so many moments. */
  private List<Crash> run(Path directory, int rounds, int oneIn) {
    var crashes = new ArrayList<Crash>();
    var disk = new Disk(directory);
    disk.beforeWrite =
        () -> {
          if (random.nextInt(oneIn) == 0) {
            crashes.add(new Crash(disk.copyTo(folder.resolve("crash" + images++)), acknowledged));
          }
        };
    disk.amidWrite = disk.beforeWrite;
    try (var chat = Chat.on(disk.storage())) {
      for (int round = 0; round < rounds; round++) {
        var sends =
            Chat.numbered(acknowledged + 1, acknowledged + 5).stream()
                .map(chat::sendAsync)
                .toList();
        sends.forEach(CompletableFuture::join);
        acknowledged += 5;
      }
    }
    return crashes;
  }

  private void assertWhole(Crash crash) throws IOException {
    try (var chat = Chat.on(JdbiStorage.h2(crash.image()))) {
      var kept = chat.transcript();
      assertThat(kept.size()).isGreaterThanOrEqualTo(crash.acknowledged());
      assertThat(kept).isEqualTo(Chat.numbered(1, kept.size()));
      assertThat(chat.send("m" + (kept.size() + 1)).seq()).isEqualTo(kept.size() + 1);
      assertThat(chat.send("m1").seq()).isEqualTo(1);
    }
    Files.delete(crash.image().resolve("parlor.mv.db"));
  }
}
