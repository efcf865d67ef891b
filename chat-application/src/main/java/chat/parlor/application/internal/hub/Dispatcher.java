package chat.parlor.application.internal.hub;

import chat.parlor.application.internal.Threads;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs other people's code, listeners and callbacks, so that the writer never does.
 *
 * <p>A few threads suffice while that code returns quickly, and are far cheaper than one for each
 * subscription. When some block, {@link #relieve} adds others in their place.
 */
public final class Dispatcher implements Executor {
  /** How often {@link #relieve} should be called, and how long a task may run before it counts. */
  public static final Duration PATIENCE = Duration.ofMillis(25);

  private static final int USUAL_THREADS =
      Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
  private static final int MAX_THREADS = 2_048;
  private static final Duration CLOSING = Duration.ofSeconds(2);

  private final Threads threads = new Threads("events");
  private final Map<Thread, Long> busySince = new ConcurrentHashMap<>();
  private final ThreadPoolExecutor pool;

  public Dispatcher() {
    // The queue holds a task for each subscription and admitted command at most, so it is bounded.
    pool =
        new ThreadPoolExecutor(
            USUAL_THREADS,
            USUAL_THREADS,
            1,
            TimeUnit.MILLISECONDS,
            new LinkedBlockingQueue<>(),
            threads,
            (task, closed) -> task.run());
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(
        () -> {
          busySince.put(Thread.currentThread(), System.nanoTime());
          try {
            task.run();
          } finally {
            busySince.remove(Thread.currentThread());
          }
        });
  }

  public boolean isCurrentThread() {
    return busySince.containsKey(Thread.currentThread());
  }

  /** Sizes the pool so that the usual number of threads is free. Called from one thread. */
  public void relieve() {
    long now = System.nanoTime();
    long held =
        busySince.entrySet().stream()
            .filter(busy -> now - busy.getValue() > PATIENCE.toNanos() || isWaiting(busy.getKey()))
            .count();
    // Doubling gets past a crowd of blocking listeners in a few rounds.
    long wanted = USUAL_THREADS + held + Math.min(held, pool.getQueue().size());
    resize((int) Math.min(wanted, MAX_THREADS));
  }

  /** Lets waiting tasks run, then interrupts those that hold it up. Keeps relieving meanwhile. */
  public void close() {
    pool.shutdown();
    long deadline = System.nanoTime() + CLOSING.toNanos();
    while (!pool.getQueue().isEmpty() && deadline - System.nanoTime() > 0) {
      relieve();
      threads.awaitEnd(PATIENCE);
    }
    threads.awaitEnd(Duration.ofNanos(deadline - System.nanoTime()));
    threads.interrupt();
    threads.awaitEnd(CLOSING);
  }

  private void resize(int size) {
    if (size > pool.getMaximumPoolSize()) {
      pool.setMaximumPoolSize(size);
      pool.setCorePoolSize(size);
    } else if (size < pool.getMaximumPoolSize()) {
      pool.setCorePoolSize(size);
      pool.setMaximumPoolSize(size);
    }
  }

  private static boolean isWaiting(Thread thread) {
    var state = thread.getState();
    return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
  }
}
