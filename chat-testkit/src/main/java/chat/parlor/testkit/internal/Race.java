package chat.parlor.testkit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;

/** Runs tasks on threads of their own, released together. */
public final class Race {
  private Race() {}

  /** {@code count}, or ten times that in a long run. */
  public static int scaled(int count) {
    return Boolean.getBoolean("parlor.long") ? count * 10 : count;
  }

  /** The results, by the number that each runner was given. */
  public static <T> List<T> run(int runners, IntFunction<T> task) {
    var start = new CyclicBarrier(runners);
    var threads = Executors.newFixedThreadPool(runners);
    try {
      var results = new ArrayList<Future<T>>();
      for (int i = 0; i < runners; i++) {
        int runner = i;
        results.add(
            threads.submit(
                () -> {
                  start.await();
                  return task.apply(runner);
                }));
      }
      return results.stream()
          .map(result -> Waits.result(result, Waits.PATIENCE.multipliedBy(scaled(1))))
          .toList();
    } finally {
      threads.shutdownNow();
    }
  }
}
