package chat.parlor;

import chat.parlor.application.Health;
import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.internal.Outages;
import chat.parlor.application.internal.Snapshots;
import chat.parlor.application.internal.Threads;
import chat.parlor.application.internal.cluster.Node;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Purger;
import chat.parlor.application.internal.core.Releases;
import chat.parlor.application.internal.erasure.Erasure;
import chat.parlor.application.internal.event.Upkeep;
import chat.parlor.application.internal.expiry.ExpirySweep;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.hub.Dispatcher;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.application.internal.message.HouseRules;
import chat.parlor.application.internal.message.SendOrder;
import chat.parlor.application.internal.monitor.GuardedMonitor;
import chat.parlor.application.internal.search.Backlog;
import chat.parlor.application.internal.search.Indexing;
import chat.parlor.application.internal.write.Committer;
import chat.parlor.application.internal.write.Suspects;
import chat.parlor.application.internal.write.Writer;
import chat.parlor.application.monitor.Monitor;
import chat.parlor.application.storage.Database;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.domain.Refusal;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts the threads of one Parlor on an open database, and stops them in the right order. */
final class Engine {
  private static final System.Logger LOG = System.getLogger(Engine.class.getName());

  private final Database database;
  private final Dispatcher dispatcher = new Dispatcher();
  private final Threads timerThread = new Threads("timer");
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(timerThread);
  private final Core core;
  private final Node node;
  private final Filing filing;
  private final SendOrder sendOrder;
  private final HouseRules rules;
  private final Indexing indexing;
  private final Upkeep upkeep;
  private final AtomicBoolean closing = new AtomicBoolean();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  Engine(
      Database database,
      Clock clock,
      @Nullable FileOptions files,
      SearchIndex.@Nullable Source searchIndex,
      HouseRules rules,
      @Nullable Monitor monitor) {
    this.rules = rules;
    this.database = database;
    // Databases keep microseconds. A time must be the same in an event as when it is read back.
    Supplier<Instant> now = () -> clock.instant().truncatedTo(ChronoUnit.MICROS);
    var outages = new Outages();
    var hub = new Hub(dispatcher, now, new GuardedMonitor(monitor, dispatcher));
    var backlog = new Backlog();
    var committer = new Committer(database, hub, backlog, outages, now);
    var writer = new Writer(committer, dispatcher);
    var releases = new Releases();
    core =
        new Core(
            new Snapshots(database, outages),
            writer,
            hub,
            new Purger(writer, releases, Erasure::ofAnyone),
            releases,
            now,
            null);
    node = new Node(core, committer.node());
    filing = new Filing(core, files);
    sendOrder = new SendOrder(writer, dispatcher);
    upkeep = new Upkeep(core);

    var index = Optional.ofNullable(searchIndex).or(database::searchIndex);
    indexing = new Indexing(index, core.snapshots(), writer, outages, backlog);
    hub.monitor().watchQueue(writer::queueDepth);
    writer.start();
    indexing.start();
    every(Dispatcher.PATIENCE, dispatcher::relieve);
    // Listeners that the writer left for its next batch must not wait for one that stalls.
    every(Dispatcher.PATIENCE, hub::wake);
    every(Upkeep.INTERVAL, upkeep::run);
    every(Node.INTERVAL, node::guard);
    if (files != null) every(Filing.TICK, filing::tick);
    every(Purger.INTERVAL, core.purger()::wake);
    every(ExpirySweep.TICK, new ExpirySweep(core)::tick);
  }

  /** Call this before any user acts. It reads, and so may fail. */
  void prepare(@Nullable Backplane backplane) {
    core.read(
        stores -> {
          stores.requireCore();
          return true;
        });
    node.start(backplane);
    core.read(Suspects::barred).forEach(core.writer().suspects()::add);
    core.purger().wake();
  }

  Node node() {
    return node;
  }

  Core core() {
    return core;
  }

  Filing filing() {
    return filing;
  }

  SendOrder sendOrder() {
    return sendOrder;
  }

  HouseRules rules() {
    return rules;
  }

  Indexing indexing() {
    return indexing;
  }

  Health health() {
    var storage = Health.State.UP;
    try {
      core.read(stores -> stores.settings().find("epoch"));
    } catch (Refusal unavailable) {
      storage = Health.State.DOWN;
    }
    return new Checkup(
        storage, node.backplaneState(), storage == Health.State.UP && !closing.get());
  }

  /** A second caller waits for the first, unless it is a listener that the first is waiting for. */
  void close() {
    if (!closing.getAndSet(true)) {
      try {
        stop();
      } finally {
        closed.complete(true);
      }
    } else if (!dispatcher.isCurrentThread()) {
      closed.join();
    }
  }

  private void stop() {
    sendOrder.close();
    filing.close();
    core.writer().drain();
    node.retire();
    core.hub().endAll(EndReason.STOPPING);
    timer.shutdownNow();
    timerThread.awaitEnd(Duration.ofSeconds(5));
    // If storage is down, these times are lost and the earlier ones stand.
    upkeep.saveLastSeen().handle((saved, failure) -> true).join();
    indexing.stop();
    core.writer().stop();
    node.close();
    // Listeners may still read while they take their last events.
    dispatcher.close();
    core.snapshots().close();
    database.close();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Failures are logged here, and closing cancels it.
  private void every(Duration interval, Runnable task) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (Throwable failure) {
            LOG.log(Level.ERROR, "A periodic task failed, and will be tried again.", failure);
          }
        };
    timer.scheduleWithFixedDelay(
        guarded, interval.toNanos(), interval.toNanos(), TimeUnit.NANOSECONDS);
  }

  private record Checkup(State storage, State backplane, boolean isReady) implements Health {}
}
