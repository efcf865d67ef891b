package chat.parlor.application.internal.cluster;

import chat.parlor.application.cluster.Bus;
import chat.parlor.application.internal.Threads;
import chat.parlor.application.internal.notice.Notice;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Carries notices over the bus, on a thread of its own, so that the writer never encodes one. */
final class Relay {
  private static final System.Logger LOG = System.getLogger(Relay.class.getName());

  /** In commits and signals. What does not fit is lost, as the bus itself might lose it. */
  private static final int MAX_WAITING = 2_048;

  private final Bus bus;
  private final Packets packets;
  private final Consumer<Set<UUID>> onListening;
  private final Threads threads = new Threads("relay");
  private final Thread thread = threads.newThread(this::work);

  /** Each adds to the next bundles. */
  private final BlockingQueue<Runnable> outgoing = new ArrayBlockingQueue<>(MAX_WAITING);

  private final Map<Set<UUID>, List<Notice>> bundles = new LinkedHashMap<>();

  /** Whether each address is now wanted, for those where that has changed. */
  private final Map<UUID, Boolean> interests = new ConcurrentHashMap<>();

  private volatile boolean stopping;

  /** {@code onListening} hears of addresses once their packets arrive. It must not block. */
  Relay(Bus bus, Packets packets, Consumer<Set<UUID>> onListening) {
    this.bus = bus;
    this.packets = packets;
    this.onListening = onListening;
  }

  void start() {

    thread.start();
  }

  void spread(List<Notice> notices) {
    if (notices.isEmpty()) return;
    queue(() -> notices.forEach(notice -> bundle(notice.addresses(), notice)));
  }

  void spread(Set<UUID> addresses, Notice notice) {
    queue(() -> bundle(addresses, notice));
  }

  void want(UUID address, boolean isWanted) {
    interests.put(address, isWanted);
    LockSupport.unpark(thread);
  }

  /** Hands the bus what is waiting, and ends the thread. */
  void stop() {
    stopping = true;
    LockSupport.unpark(thread);
    threads.awaitEnd(Duration.ofSeconds(5));
  }

  private void work() {
    while (!stopping || !outgoing.isEmpty()) {
      try {
        tune();
        publish();
      } catch (RuntimeException failure) {
        LOG.log(Level.ERROR, "The bus failed. Polling makes up for it.", failure);
      }
      Thread.interrupted();
      if (outgoing.isEmpty() && interests.isEmpty() && !stopping) LockSupport.park();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // While the link is down, all is polled for.
  private void tune() {
    var wanted = new HashSet<UUID>();
    var unwanted = new HashSet<UUID>();
    for (var address : List.copyOf(interests.keySet())) {
      (Boolean.TRUE.equals(interests.remove(address)) ? wanted : unwanted).add(address);
    }
    unwanted.removeAll(wanted);
    if (!unwanted.isEmpty()) bus.ignore(channels(unwanted));
    if (!wanted.isEmpty()) bus.listen(channels(wanted)).thenRun(() -> onListening.accept(wanted));
  }

  /** One packet for all that is waiting for the same addresses. */
  private void publish() {
    var waiting = new ArrayList<Runnable>();
    outgoing.drainTo(waiting, 16);
    try {
      waiting.forEach(Runnable::run);
      bundles.forEach(
          (addresses, notices) -> bus.publish(channels(addresses), packets.pack(notices)));
    } finally {
      bundles.clear();
    }
  }

  private void queue(Runnable bundling) {
    if (outgoing.offer(bundling)) LockSupport.unpark(thread);
  }

  private void bundle(Set<UUID> addresses, Notice notice) {
    bundles.computeIfAbsent(addresses, first -> new ArrayList<>()).add(notice);
  }

  private static List<String> channels(Set<UUID> addresses) {
    return addresses.stream().map(UUID::toString).toList();
  }
}
