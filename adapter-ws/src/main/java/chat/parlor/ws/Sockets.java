package chat.parlor.ws;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** One server's sockets, from before their upgrade until their connection is gone. */
final class Sockets {
  private static final int MAX_FOR_USER = 100;

  /** Each socket's own limit would still let a few dozen of them fill a small heap. */
  private static final long MAX_QUEUED_BYTES = Runtime.getRuntime().maxMemory() / 8;

  private final AtomicLong queuedBytes = new AtomicLong();
  private final Turnstile turnstile = new Turnstile();
  private final Turnstile hostTurnstile = new Turnstile();
  private final Set<Socket> all = new HashSet<>();
  private final Map<UserId, Integer> counts = new HashMap<>();
  private boolean stopping;

  /** Counts a socket in, or refuses it. */
  synchronized void admit(Socket socket) {
    if (stopping) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "stopping",
          "The server is stopping. Try again once it is back.");
    }
    if (counts.getOrDefault(socket.user(), 0) >= MAX_FOR_USER) {
      throw Refusal.of(
          Refusal.Kind.TOO_MANY,
          "too_many_sockets",
          "A user may have at most " + MAX_FOR_USER + " sockets. Close one first.");
    }
    all.add(socket);
    counts.merge(socket.user(), 1, Integer::sum);
  }

  /** Counts a socket out. Twice changes nothing. */
  synchronized void remove(Socket socket) {
    if (!all.remove(socket)) return;
    counts.computeIfPresent(socket.user(), (user, count) -> count == 1 ? null : count - 1);
    if (all.isEmpty()) notifyAll();
  }

  /** What every call of these sockets that may block goes through. */
  Turnstile turnstile() {
    return turnstile;
  }

  /** What calls to the host's authentication go through, so that a slow one holds up no frame. */
  Turnstile hostTurnstile() {
    return hostTurnstile;
  }

  /** The sum of the bytes that wait to be written. Each outbox adds its own. */
  AtomicLong queuedBytes() {
    return queuedBytes;
  }

  /** If too much waits in all, closes those that are furthest behind until half of that is free. */
  void shedIfOverBudget() {
    if (queuedBytes.get() <= MAX_QUEUED_BYTES) return;
    // The sizes are read first, because they change while they are sorted.
    var backlogs = new ArrayList<Map.Entry<Socket, Long>>();
    all().forEach(socket -> backlogs.add(Map.entry(socket, socket.queuedBytes())));
    backlogs.sort(Map.Entry.<Socket, Long>comparingByValue().reversed());
    for (var backlog : backlogs) {
      if (backlog.getValue() == 0 || queuedBytes.get() <= MAX_QUEUED_BYTES / 2) return;
      backlog.getKey().shed();
    }
  }

  synchronized List<Socket> all() {
    return List.copyOf(all);
  }

  /** Admits no more, closes each in order, and cuts off those that take longer than this. */
  void closeAll(Duration patience) {
    synchronized (this) {
      stopping = true;
    }
    all().forEach(socket -> socket.close(Closing.STOPPING));
    try {
      awaitNone(patience);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    all().forEach(Socket::disconnect);
  }

  private synchronized void awaitNone(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!all.isEmpty()) {
      long left = deadline - System.nanoTime();
      if (left <= 0) return;
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }
}
