package chat.parlor.application.internal.cluster;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.Threads;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.hub.Repairs;
import chat.parlor.application.internal.write.Suspects;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The thread that asks the database for what this node has not heard. It is what makes a cluster
 * correct, with a backplane or without: within 5 s of any commit, each subscription that it
 * concerns has been told, or has ended.
 */
final class Poller {
  private static final System.Logger LOG = System.getLogger(Poller.class.getName());

  private static final Duration INTERVAL = Duration.ofSeconds(1);

  /** While polling is all that carries events. */
  private static final Duration SHORT_INTERVAL = Duration.ofMillis(200);

  /** The least time between two rounds, and how long the bus is given to fill a gap. */
  private static final Duration BREATH = Duration.ofMillis(20);

  /** Leaves time within the 5 s to wait out a gap that the last poll found. */
  private static final Duration MAX_SILENCE = Duration.ofMillis(3_500);

  private final Core core;
  private final Lookout lookout;
  private final Mender mender;
  private final BooleanSupplier isBusUp;
  private final Threads threads = new Threads("poller");
  private final Set<ConversationId> toCompare = ConcurrentHashMap.newKeySet();
  private final Thread thread = threads.newThread(this::work);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile long polledAt = System.nanoTime();
  private long pollAt = polledAt;

  Poller(Core core, Lookout lookout, BooleanSupplier isBusUp) {
    this.core = core;
    this.lookout = lookout;
    this.isBusUp = isBusUp;
    mender = new Mender(core);
  }

  void start() {
    core.hub().post(audience -> audience.repairs().onWorry(() -> LockSupport.unpark(thread)));
    thread.start();
  }

  /** Has these looked at soon: the bus did not carry their changes until now. Never waits. */
  void compareSoon(Collection<ConversationId> conversations) {
    if (conversations.isEmpty()) return;
    toCompare.addAll(conversations);
    LockSupport.unpark(thread);
  }

  /**
   * Ends the subscriptions that may have missed what other nodes wrote. Called often, on another
   * thread.
   */
  void guard() {
    long limit = System.nanoTime() - MAX_SILENCE.toNanos();
    if (!lookout.expectsCompany() || polledAt - limit >= 0) return;
    core.hub()
        .update(
            audience ->
                audience.end(
                    audience.mailboxes().stream()
                        .filter(mailbox -> mailbox.wasMadeBefore(limit))
                        .toList(),
                    EndReason.MISSED_EVENTS));
  }

  void stop() {
    stopped.countDown();
    LockSupport.unpark(thread);
  }

  void awaitEnd() {
    threads.awaitEnd(Duration.ofSeconds(15));
  }

  private void work() {
    while (stopped.getCount() > 0) {
      var pause = BREATH;
      try {
        round();
      } catch (Refusal outage) {
        // It has been logged where it was met.
        pause = SHORT_INTERVAL;
      } catch (RuntimeException | OutOfMemoryError failure) {
        LOG.log(Level.ERROR, "Polling failed, and will be tried again.", failure);
        pause = INTERVAL;
      }
      rest(pause);
    }
  }

  private void round() {
    long began = System.nanoTime();
    boolean isDue = began - pollAt >= 0;
    boolean isBusCarrying = isBusUp.getAsBoolean();
    var conversations = List.copyOf(toCompare);
    conversations.forEach(toCompare::remove);
    if (isDue) {
      if (lookout.hasLostTrack()) startAfresh();
      lookout.look(mender::follow);
      conversations = lookout.hasCompany() ? mender.ask(Repairs::watched) : List.of();
    }
    mender.compare(conversations);
    mender.settleDoubts();
    mender.fillGaps(isBusCarrying ? BREATH : Duration.ZERO);
    if (isDue) {
      polledAt = began;
      pollAt =
          began + (lookout.hasCompany() && !isBusCarrying ? SHORT_INTERVAL : INTERVAL).toNanos();
    }
  }

  private void startAfresh() {
    core.snapshots().poll(Suspects::barred).forEach(core.writer().suspects()::add);
    core.hub().endAll(EndReason.MISSED_EVENTS);
  }

  private void rest(Duration atLeast) {
    try {
      if (stopped.await(atLeast.toNanos(), TimeUnit.NANOSECONDS)) return;
    } catch (InterruptedException stray) {
      // Only stopping ends the poller.
    }
    if (toCompare.isEmpty() && !mender.ask(Repairs::isWorried) && stopped.getCount() > 0) {
      LockSupport.parkNanos(pollAt - System.nanoTime());
    }
  }
}
