package chat.parlor.ws;

import chat.parlor.Actor;
import chat.parlor.application.limit.Quota;
import chat.parlor.application.limit.RateLimits;
import chat.parlor.wire.internal.RequestObject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one socket's commands in order, and answers each once.
 *
 * <p>It is handed a frame only after it has asked for one. When a command must wait, or too many
 * are unanswered, it just does not ask yet: no thread waits, and TCP holds the client back.
 */
final class Inbox {
  private static final int MAX_LOAD = 128;

  // A long frame counts as several, so that the load bounds memory too.
  private static final int CHARS_PER_LOAD = 8 << 10;

  private final Actor actor;
  private final RateLimits limits;
  private final Witness witness;
  private final BooleanSupplier mayAct;
  private final Consumer<Outgoing> replies;
  private final Runnable askForNext;
  private final Turnstile turnstile;
  private final Executor executor;

  private int load;
  private @Nullable Step deferred;
  private @Nullable Runnable afterLastAnswer;
  private boolean closed;

  Inbox(
      Actor actor,
      RateLimits limits,
      Witness witness,
      BooleanSupplier mayAct,
      Consumer<Outgoing> replies,
      Runnable askForNext,
      Turnstile turnstile,
      Executor executor) {
    this.turnstile = turnstile;
    this.actor = actor;
    this.limits = limits;
    this.witness = witness;
    this.mayAct = mayAct;
    this.replies = replies;
    this.askForNext = askForNext;
    this.executor = executor;
  }

  void accept(String text) {
    Object ref = null;
    Command command;
    try {
      var frame = RequestObject.parse(text);
      ref = Refs.of(frame, text);
      command = Command.of(frame, actor);
      if (command.limit() != null) {
        limits.count(command.limit(), actor.id(), 1).ifPresent(Quota::enforce);
      }
    } catch (RuntimeException failure) {
      refuse(ref, failure);
      return;
    }
    schedule(command, ref, 1 + text.length() / CHARS_PER_LOAD);
  }

  /** Answers a frame that is no command, or is over its rate limit. */
  void refuse(@Nullable Object ref, RuntimeException why) {
    replies.accept(Outgoing.error(ref, witness.refusal(why)));
    askForNext.run();
  }

  /** Starts no more commands, and runs {@code then} once those under way are answered. */
  void close(Runnable then) {
    synchronized (this) {
      closed = true;
      if (load > 0) {
        afterLastAnswer = then;
        return;
      }
    }
    then.run();
  }

  private void schedule(Command command, @Nullable Object ref, int weight) {
    if (command.pipelined()) {
      boolean full = run(command, ref, weight) >= MAX_LOAD;
      // Waiting for half to clear saves waking a thread for every single answer.
      whenLoadIsAtMost(full ? MAX_LOAD / 2 : MAX_LOAD, askForNext);
    } else {
      Runnable step =
          () -> {
            run(command, ref, weight);
            askForNext.run();
          };
      whenLoadIsAtMost(0, () -> turnstile.pass(() -> witness.watch(step)));
    }
  }

  /** Starts a command, unless the socket is ending, and returns the load that it made. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback takes failures too.
  private int run(Command command, @Nullable Object ref, int weight) {
    if (!mayAct.getAsBoolean()) return 0;
    int raised;
    synchronized (this) {
      if (closed) return 0;
      load += weight;
      raised = load;
    }
    call(command).whenComplete((payload, failure) -> answer(ref, payload, failure, weight));
    return raised;
  }

  private static CompletableFuture<?> call(Command command) {
    try {
      return command.call().get();
    } catch (RuntimeException failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }

  private void answer(
      @Nullable Object ref, Object payload, @Nullable Throwable failure, int weight) {
    try {
      if (failure != null) {
        replies.accept(Outgoing.error(ref, witness.refusal(failure)));
      } else if (ref != null) {
        replies.accept(Outgoing.ack(ref, payload));
      }
    } finally {
      lighten(weight);
    }
  }

  private void whenLoadIsAtMost(int limit, Runnable action) {
    synchronized (this) {
      if (load > limit) {
        deferred = new Step(limit, action);
        return;
      }
    }
    action.run();
  }

  private void lighten(int weight) {
    Runnable next = null;
    Runnable last = null;
    synchronized (this) {
      load -= weight;
      if (deferred != null && load <= deferred.limit()) {
        next = deferred.action();
        deferred = null;
      }
      if (load == 0) {
        last = afterLastAnswer;
        afterLastAnswer = null;
      }
    }
    if (last != null) last.run();
    // It may block, and this thread has other sockets' answers to bring.
    if (next != null) executor.execute(next);
  }

  private record Step(int limit, Runnable action) {}
}
