package chat.parlor.application.internal.core;

import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.internal.write.Writer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Erases the rows of deleted rooms, a few at a time. Each step waits its turn among the other
 * writes, so a huge room delays none of them for long.
 */
public final class Purger {
  /** How often {@link #wake} should be called, to take up what a crash or a failure left. */
  public static final Duration INTERVAL = Duration.ofMinutes(1);

  /** About as much work as one full batch of sends. */
  public static final int ROWS_AT_A_TIME = 250;

  private final Writer writer;
  private final AtomicInteger calls = new AtomicInteger();

  public Purger(Writer writer) {
    this.writer = writer;
  }

  /** Goes on until no deleted room is left, unless that is in hand. Never waits. */
  public void wake() {
    if (calls.getAndIncrement() == 0) step();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // What fails is taken up at the next interval.
  private void step() {
    int answered = calls.get();
    writer
        .upkeep(Command.of(Purger::purgeSome))
        .whenComplete(
            (found, failure) -> {
              if (failure != null) {
                calls.set(0);
              } else if (found || !calls.compareAndSet(answered, 0)) {
                step();
              }
            });
  }

  private static boolean purgeSome(Batch batch) {
    var room = batch.purges().next();
    room.ifPresent(id -> batch.purges().purge(id, ROWS_AT_A_TIME));
    return room.isPresent();
  }
}
