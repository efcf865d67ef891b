package chat.parlor.application.internal.write;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.Outages;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.application.storage.Database;
import chat.parlor.application.storage.StorageException;
import chat.parlor.application.storage.Transaction;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Commits jobs together, then tells subscribers, then answers the callers. Writer only. */
public final class Committer {
  private static final System.Logger LOG = System.getLogger(Committer.class.getName());

  /** How old the signature of a node may be when it commits. */
  public static final Duration SIGNING_INTERVAL = Duration.ofSeconds(5);

  /** A job that lost a race for a unique key to another node sees the winner when run again. */
  private static final int TRIES_ALONE = 3;

  private static final int CROWD = 256;
  private static final int MAX_BATCHES_HELD = 3;

  private final Database database;
  private final Hub hub;
  private final Watcher watcher;
  private final Outages outages;
  private final Supplier<Instant> clock;
  private final Memory memory = new Memory();
  private final Ids ids = new Ids();
  private final UUID node = UUID.randomUUID();
  private final Footprints footprints = new Footprints(node);
  private int batchesHeld;

  public Committer(
      Database database, Hub hub, Watcher watcher, Outages outages, Supplier<Instant> clock) {
    this.database = database;
    this.hub = hub;
    this.watcher = watcher;
    this.outages = outages;
    this.clock = clock;
  }

  /** What other nodes know this one by, for as long as it runs. */
  public UUID node() {
    return node;
  }

  /** Answers every job, whatever happens. */
  void commit(List<Job<?>> jobs, BooleanSupplier moreQueued) {
    commit(jobs, 1);
    // Going round a crowd takes longer than a commit, so let the next batch's events go along.
    if (hub.sleepers() < CROWD || !moreQueued.getAsBoolean() || ++batchesHeld > MAX_BATCHES_HELD) {
      batchesHeld = 0;
      hub.wake();
    }
  }

  private void commit(List<Job<?>> jobs, int attempt) {
    long began = hub.monitor().nanoTime();
    Batch batch;
    try {
      batch = database.write(transaction -> run(transaction, jobs));
    } catch (StorageException failure) {
      memory.clear();
      refuse(jobs, failure);
      return;
    } catch (Throwable failure) {
      memory.clear();
      retryApart(jobs, attempt, failure);
      return;
    }

    hub.monitor().committed(jobs.size(), batch.ledger().sends(), hub.monitor().nanoTime() - began);
    memory.trim();
    announce(batch);
    batch.ledger().tell(watcher);
    jobs.forEach(Job::answer);
  }

  private Batch run(Transaction transaction, List<Job<?>> jobs) {
    var batch = new Batch(transaction, memory, ids, clock);

    batch.run(jobs);
    footprints.leave(batch);
    return batch;
  }

  private void announce(Batch batch) {
    try {
      hub.peers().spread(batch.notices());
      hub.post(batch::announceTo);
    } catch (Throwable failure) {
      LOG.log(Level.ERROR, "Could not announce a commit, so all subscriptions end.", failure);
      hub.endAll(EndReason.MISSED_EVENTS);
    }
  }

  private void refuse(List<Job<?>> jobs, StorageException failure) {
    if (failure.reason() == StorageException.Reason.OUTCOME_UNKNOWN) {
      hub.endAll(EndReason.MISSED_EVENTS);
    }
    jobs.forEach(job -> job.fail(outages.refusalFor(failure)));
  }

  /** The batch was rolled back for one job's fault. Alone, the others succeed. */
  private void retryApart(List<Job<?>> jobs, int attempt, Throwable failure) {
    if (jobs.size() > 1) {
      jobs.forEach(job -> commit(List.of(job), 1));
    } else if (attempt < TRIES_ALONE) {
      commit(jobs, attempt + 1);
    } else {
      jobs.get(0).fail(failure);
    }
  }
}
