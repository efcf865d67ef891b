package chat.parlor.application.internal.write;

import chat.parlor.domain.Refusal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A command on its way through the writer, and the caller who waits for it. */
final class Job<T> {
  private final Command<T> command;
  private final Executor answering;
  private final CompletableFuture<T> answer = new CompletableFuture<>();
  private @Nullable Supplier<T> step;
  private @Nullable T result;
  private @Nullable Throwable failure;

  /** {@code answering} is given exactly one task, which completes the future. */
  Job(Command<T> command, Executor answering) {
    this.command = command;
    this.answering = answering;
  }

  CompletableFuture<T> future() {
    return answer;
  }

  void prepare(Batch batch) {
    step = null;
    failure = null;
    try {
      step = command.prepare(batch);
    } catch (Refusal refusal) {
      failure = refusal;
    }
  }

  void apply() {
    if (step == null) return;
    try {
      result = step.get();
    } catch (Refusal refusal) {
      failure = refusal;
    }
    step = null;
  }

  /** Gives the caller the outcome of the last run. */
  void answer() {
    answering.execute(
        () -> {
          if (failure == null) {
            answer.complete(result);
          } else {
            answer.completeExceptionally(failure);
          }
        });
  }

  void fail(Throwable cause) {
    failure = cause;
    answer();
  }
}
