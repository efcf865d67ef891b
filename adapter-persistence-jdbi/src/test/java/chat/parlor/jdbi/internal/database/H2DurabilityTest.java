package chat.parlor.jdbi.internal.database;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.jdbi.Chat;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Acknowledged means stored, shown at the file itself. Killing a process cannot show a sync. */
class H2DurabilityTest {
  @TempDir Path folder;
  private Disk disk;

  @BeforeEach
  void watch() {
    disk = new Disk(folder.resolve("live"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatWasAcknowledgedWasInTheFileWhenItWasLastSynced(boolean lent) {
    try (var chat = Chat.on(lent ? disk.lent() : disk.storage())) {
      disk.beforeSync = () -> disk.copyTo(folder.resolve("synced"));
      for (int i = 1; i <= 10; i++) {
        chat.send("m" + i);

        try (var afterPowerLoss = Chat.on(JdbiStorage.h2(folder.resolve("synced")))) {
          assertThat(afterPowerLoss.transcript()).isEqualTo(Chat.numbered(1, i));
        }
      }
    }
  }

  @Test
  void nothingShowsACommitUntilItIsSynced() {
    try (var chat = Chat.on(disk.storage())) {
      var events = new EventRecorder();
      chat.bob().subscribe(events);
      var syncing = new CompletableFuture<Void>();
      var release = new CompletableFuture<Void>();
      disk.beforeClosingSync =
          () -> {
            syncing.complete(null);
            release.orTimeout(30, TimeUnit.SECONDS).join();
          };

      var sent = chat.sendAsync("hello");
      syncing.orTimeout(30, TimeUnit.SECONDS).join();
      var read = CompletableFuture.supplyAsync(chat::transcript);
      Waits.until(() -> read.isDone() || aReadIsHeldBack());

      assertThat(read).isNotDone();
      assertThat(sent).isNotDone();
      assertThat(events.events()).isEmpty();
      release.complete(null);
      assertThat(read.join()).containsExactly("hello");
      events.awaitEvent(Event.MessageCreated.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"write", "first sync", "last sync"})
  void aDiskThatFailsOnceGetsNothingAcknowledgedOrShownUntilARestart(String failing) {
    try (var chat = Chat.on(disk.storage())) {
      chat.send("before");
      var events = new EventRecorder();
      chat.bob().subscribe(events);
      var spent = new AtomicBoolean();
      Disk.Step fail =
          () -> {
            if (!spent.getAndSet(true)) throw new IOException("No space left on device");
          };
      switch (failing) {
        case "write" -> disk.beforeWrite = fail;
        case "first sync" -> disk.beforeSync = fail;
        default -> disk.beforeClosingSync = fail;
      }

      assertRefused("outcome_unknown", () -> chat.send("doubtful"));
      assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
      assertThat(events.events()).isEmpty();
      assertRefused("storage_unavailable", () -> chat.send("after"));
      assertRefused("storage_unavailable", chat::transcript);
      assertThat(chat.parlor().health().isReady()).isFalse();
    }

    try (var restarted = Chat.on(disk.storage())) {
      restarted.send("doubtful");
      assertThat(restarted.transcript()).containsExactly("before", "doubtful");
    }
  }

  static boolean aReadIsHeldBack() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> thread.getKey().getState() == Thread.State.WAITING)
        .flatMap(thread -> Stream.of(thread.getValue()))
        .anyMatch(frame -> frame.getMethodName().equals("awaitDurable"));
  }
}
