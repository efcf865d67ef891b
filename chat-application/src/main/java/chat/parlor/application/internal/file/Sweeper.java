package chat.parlor.application.internal.file;

import chat.parlor.application.internal.Threads;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.media.Media;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.Custody;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Erases the bytes that nothing needs: discarded uploads, abandoned ones, and every copy but the
 * sealed one. An upload is marked before its bytes go and forgotten only after, so a sweep can die
 * at any point, and several nodes can sweep at once.
 */
final class Sweeper {
  private static final System.Logger LOG = System.getLogger(Sweeper.class.getName());
  private static final int CHUNK = 64;
  private static final Duration RETRY = Duration.ofMinutes(1);

  /** The longest time between two looks, which find what a node that died has left. */
  private static final Duration REST = Duration.ofHours(1);

  private final Core core;
  private final Shelves shelves;
  private final Threads threads = new Threads("sweeper");
  private @Nullable Thread sweep;
  private volatile boolean closed;
  private volatile Instant nextLook = Instant.MIN;

  Sweeper(Core core, Shelves shelves) {
    this.core = core;
    this.shelves = shelves;
  }

  /** Starts a sweep if one is due. It does not wait, or ask the database. */
  synchronized void tick() {
    if (closed || (sweep != null && sweep.isAlive())) return;
    if (!core.releases().takeNews() && core.now().isBefore(nextLook)) return;
    sweep = threads.newThread(this::sweep);
    sweep.start();
  }

  void close() {
    synchronized (this) {
      closed = true;
    }
    threads.awaitEnd(Duration.ofSeconds(5));
  }

  private void sweep() {
    try {
      Optional<Instant> next = Optional.empty();
      while (next.isEmpty() && !closed) next = sweepSome(core.now());
      next.ifPresent(time -> nextLook = time);
    } catch (RuntimeException failure) {
      // An outage has been logged where it was met.
      if (!(failure instanceof Refusal)) LOG.log(Level.ERROR, "Sweeping files failed.", failure);
      nextLook = core.now().plus(RETRY);
    }
  }

  /** Empty if there may be more to do now, or else when to look again. */
  private Optional<Instant> sweepSome(Instant now) {
    var next = core.read(stores -> stores.uploads().nextDue(CHUNK));
    var due = next.stream().filter(upload -> isDue(upload, now)).map(Upload::id).toList();
    if (due.isEmpty()) {
      return Stream.concat(
              next.stream().flatMap(upload -> upload.dueAt().stream()), Stream.of(now.plus(REST)))
          .min(Comparator.naturalOrder());
    }
    var outcomes = new HashMap<Upload, Optional<Upload>>();
    try {
      for (var upload : write(batch -> discardAbandoned(batch, due, now))) {
        if (closed) break;
        var custody = new Custody(upload);

        shelves.run(media -> erase(media, custody));
        outcomes.put(upload, custody.swept(now));
      }
    } finally {
      if (!outcomes.isEmpty()) write(batch -> settle(batch, outcomes));
    }
    return Optional.empty();
  }

  private static List<Upload> discardAbandoned(Batch batch, List<UploadId> ids, Instant now) {
    var due =
        batch.uploads().lock(ids).values().stream()
            .filter(upload -> isDue(upload, now))
            .map(Custody::new)
            .map(custody -> custody.isAbandonedAt(now) ? custody.discard() : custody.upload())
            // Other nodes then leave it alone. If this one fails, it cannot hold up the others.
            .map(upload -> new Custody(upload).dueAt(now.plus(RETRY)))
            .toList();
    batch.uploads().update(due);
    return due;
  }

  private static Custody erase(Media media, Custody custody) throws IOException {
    for (var key : media.list(custody.upload().id())) {
      if (!custody.copyToKeep().equals(Optional.of(key.copy()))) media.delete(key);
    }
    return custody;
  }

  /** An upload that changed meanwhile stays as it is, and so is swept again if it is still due. */
  private static boolean settle(Batch batch, Map<Upload, Optional<Upload>> outcomes) {
    var store = batch.uploads();
    var unchanged =
        store.lock(outcomes.keySet().stream().map(Upload::id).toList()).values().stream()
            .filter(outcomes::containsKey)
            .toList();
    var kept = new ArrayList<Upload>();
    for (var upload : unchanged) {
      Objects.requireNonNull(outcomes.get(upload))
          .ifPresentOrElse(kept::add, () -> store.delete(upload.id()));
    }
    store.update(kept);
    return true;
  }

  private static boolean isDue(Upload upload, Instant now) {
    return upload.dueAt().filter(time -> !time.isAfter(now)).isPresent();
  }

  private <T> T write(Function<Batch, T> step) {
    return core.writer().run(null, Command.of(step));
  }
}
