package chat.parlor.application.internal.message;

import chat.parlor.application.internal.Threads;
import chat.parlor.application.internal.write.Admission;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.internal.write.Writer;
import chat.parlor.application.message.Sent;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Keeps one user's sends in order while some must wait for their files or their text to be checked.
 * A user has a lane only for that long. Every other send goes straight to the writer.
 */
public final class SendOrder {
  /** A host's hook may spend most of its time waiting for another service. */
  private static final int THREADS = 64;

  private static final Duration CLOSING = Duration.ofSeconds(10);

  private final Writer writer;
  private final Executor callbacks;
  private final Admission admission = new Admission();
  private final Threads threads = new Threads("checks");
  private final ThreadPoolExecutor pool;

  // Changed only under this object's lock. A lane's head stays in it until the writer has it.
  private final Map<UserId, Deque<Waiting>> lanes = new ConcurrentHashMap<>();
  private boolean closing;

  private record Waiting(Supplier<Command<Sent>> check, CompletableFuture<Sent> answer) {}

  /** {@code callbacks} completes the futures that are handed out. */
  public SendOrder(Writer writer, Executor callbacks) {
    this.writer = writer;
    this.callbacks = callbacks;
    // Its queue holds one task for each lane, and so is bounded.
    pool =
        new ThreadPoolExecutor(
            THREADS, THREADS, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), threads);
    pool.allowCoreThreadTimeOut(true);
  }

  /** Sends, and waits. If nothing of the user's is ahead, {@code check} runs on this thread. */
  Sent run(UserId user, Supplier<Command<Sent>> check) {
    return lanes.containsKey(user)
        ? Writer.await(enqueue(user, check))
        : writer.run(user, check.get());
  }

  /** Sends, and never waits: a {@code check} that {@code blocks} runs on another thread. */
  CompletableFuture<Sent> submit(UserId user, boolean blocks, Supplier<Command<Sent>> check) {
    return blocks || lanes.containsKey(user) ? enqueue(user, check) : writer.submit(user, check);
  }

  /** Gives the sends that wait some time to reach the writer, and refuses the rest. */
  public void close() {
    synchronized (this) {
      closing = true;
      if (lanes.isEmpty()) pool.shutdown();
    }
    threads.awaitEnd(CLOSING);
    synchronized (this) {
      pool.shutdownNow();
      var stopping = CompletableFuture.<Sent>failedFuture(Refusals.stopping());
      lanes.values().forEach(lane -> lane.forEach(send -> answer(send, stopping)));
      lanes.clear();
    }
    threads.awaitEnd(Duration.ofSeconds(1));
  }

  private synchronized CompletableFuture<Sent> enqueue(UserId user, Supplier<Command<Sent>> check) {
    if (closing) return CompletableFuture.failedFuture(Refusals.stopping());
    if (!admission.enter(user)) return CompletableFuture.failedFuture(Refusals.overloaded());
    var send = new Waiting(check, new CompletableFuture<>());
    var lane = lanes.computeIfAbsent(user, same -> new ArrayDeque<>());
    lane.add(send);
    if (lane.size() == 1) pool.execute(() -> check(user, send));
    return send.answer();
  }

  private void check(UserId user, Waiting send) {
    Command<Sent> command;
    try {
      command = send.check().get();
    } catch (Throwable failure) {
      leave(user, send, () -> CompletableFuture.failedFuture(failure));
      return;
    }
    leave(user, send, () -> writer.submit(user, () -> command));
  }

  /** The next of the lane goes to the back of the pool's queue, so that users take turns. */
  private synchronized void leave(
      UserId user, Waiting send, Supplier<CompletableFuture<Sent>> outcome) {
    var lane = lanes.get(user);
    if (lane == null) return; // Closing has refused it.
    answer(send, outcome.get());
    admission.leave(user);
    lane.remove();
    var next = lane.peek();
    if (next != null) {
      pool.execute(() -> check(user, next));
    } else {
      lanes.remove(user);
      if (closing && lanes.isEmpty()) pool.shutdown();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are passed on.
  private void answer(Waiting send, CompletableFuture<Sent> outcome) {
    outcome.whenCompleteAsync(
        (sent, failure) -> {
          if (failure == null) {
            send.answer().complete(sent);
          } else {
            send.answer().completeExceptionally(failure);
          }
        },
        callbacks);
  }
}
