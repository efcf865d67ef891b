package chat.parlor.application.internal.write;

import chat.parlor.application.internal.Threads;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one thread through which every change goes. It commits whatever is queued as one transaction
 * and never waits on a timer, so a lone change is quick and a busy server shares one commit.
 */
public final class Writer {
  private static final int MAX_BATCH = 256;
  private static final Duration CALLBACK_PATIENCE = Duration.ofSeconds(1);
  private static final Duration STOP_PATIENCE = Duration.ofMinutes(1);

  private final Committer committer;
  private final Executor callbacks;
  private final Admission admission = new Admission();
  private final Suspects suspects = new Suspects();
  private final Threads threads = new Threads("writer");
  private final AtomicInteger callbacksDue = new AtomicInteger();

  // Guarded by the queue.
  private final Deque<Job<?>> queue = new ArrayDeque<>();
  private boolean accepting = true;
  private boolean stopped;

  /** {@code callbacks} completes the futures that are handed out. */
  public Writer(Committer committer, Executor callbacks) {
    this.committer = committer;
    this.callbacks = callbacks;
  }

  public Suspects suspects() {
    return suspects;
  }

  public void start() {
    threads.newThread(this::work).start();
  }

  /**
   * Runs a command of {@code user}, or of no user, and waits until it is on disk. An interrupt does
   * not cut the wait short, for the caller would not learn the outcome; it stays set.
   */
  public <T> T run(@Nullable UserId user, Command<T> command) {
    return await(admit(user, command, Runnable::run));
  }

  /** Queues a command. What depends on the future never runs on the writer's thread. */
  public <T> CompletableFuture<T> submit(@Nullable UserId user, Supplier<Command<T>> command) {
    try {
      return admit(user, command.get(), this::callBack);
    } catch (Refusal refusal) {
      return CompletableFuture.failedFuture(refusal);
    }
  }

  /** Queues one of Parlor's own commands, which are few. It gets in when full or stopping too. */
  public <T> CompletableFuture<T> upkeep(Command<T> command) {
    var job = new Job<>(command, Runnable::run);
    synchronized (queue) {
      if (stopped) return CompletableFuture.failedFuture(Refusals.stopping());
      enqueue(job);
    }
    return job.future();
  }

  /** Refuses new commands, and waits until those that were accepted have been answered. */
  public void drain() {
    synchronized (queue) {
      accepting = false;
    }
    upkeep(Command.of(batch -> true)).exceptionally(failure -> false).join();
    long deadline = System.nanoTime() + CALLBACK_PATIENCE.toNanos();
    while (callbacksDue.get() > 0 && deadline - System.nanoTime() > 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
  }

  /** Finishes what is queued, and ends the thread. */
  public void stop() {
    synchronized (queue) {
      accepting = false;
      stopped = true;
      queue.notifyAll();
    }
    threads.awaitEnd(STOP_PATIENCE);
  }

  private <T> CompletableFuture<T> admit(
      @Nullable UserId user, Command<T> command, Executor answering) {
    var job =
        new Job<>(
            user == null ? command : suspects.guard(user, command),
            completion ->
                answering.execute(
                    () -> {
                      admission.leave(user);
                      completion.run();
                    }));
    synchronized (queue) {
      if (!accepting) throw Refusals.stopping();
      if (!admission.enter(user)) throw Refusals.overloaded();
      enqueue(job);
    }
    return job.future();
  }

  private void enqueue(Job<?> job) {
    queue.add(job);
    queue.notifyAll();
  }

  private void callBack(Runnable completion) {
    callbacksDue.incrementAndGet();
    callbacks.execute(
        () -> {
          try {
            completion.run();
          } finally {
            callbacksDue.decrementAndGet();
          }
        });
  }

  private void work() {
    for (var jobs = take(); !jobs.isEmpty(); jobs = take()) committer.commit(jobs, this::hasQueued);
  }

  private boolean hasQueued() {
    return queueDepth() > 0;
  }

  /** How many commands wait for the next batch. */
  public int queueDepth() {
    synchronized (queue) {
      return queue.size();
    }
  }

  /** All that is queued, up to a batch. Empty once stopped and drained. */
  private List<Job<?>> take() {
    var jobs = new ArrayList<Job<?>>();
    synchronized (queue) {
      while (queue.isEmpty() && !stopped) {
        try {
          queue.wait();
        } catch (InterruptedException stray) {
          // Only stop() ends the writer: callers would otherwise wait for ever.
        }
      }
      while (!queue.isEmpty() && jobs.size() < MAX_BATCH) jobs.add(queue.remove());
    }
    return jobs;
  }

  /** Waits as {@link #run} does, and throws what the future failed with. */
  public static <T> T await(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof RuntimeException cause) {
        // The trace that helps is the caller's, not the writer's.
        if (cause instanceof Refusal) cause.fillInStackTrace();
        throw cause;
      }
      throw wrapped;
    }
  }
}
