package chat.parlor.application.internal.core;

import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.internal.write.Writer;
import chat.parlor.domain.conversation.ConversationId;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Erases the rows of deleted rooms and users, a few at a time. Each step waits its turn among the
 * other writes, so a huge room delays none of them for long.
 */
public final class Purger {
  /** How often {@link #wake} should be called, to take up what a crash or a failure left. */
  public static final Duration INTERVAL = Duration.ofMinutes(1);

  /** About as much work as one full batch of sends. */
  private static final int ROWS_AT_A_TIME = 250;

  private final Writer writer;
  private final Releases releases;
  private final Function<Purger, Command<Boolean>> erasing;
  private final AtomicInteger calls = new AtomicInteger();

  /**
   * One that is idle until it is woken.
   *
   * @param erasing one step of erasing a deleted user, which gives whether there was one
   */
  public Purger(Writer writer, Releases releases, Function<Purger, Command<Boolean>> erasing) {
    this.erasing = erasing;
    this.writer = writer;
    this.releases = releases;
  }

  public Releases releases() {
    return releases;
  }

  /** Erases some of a room that is marked as deleted, its files first. True if it is now gone. */
  public boolean purge(Batch batch, ConversationId room) {
    releases.avatarOf(batch, room.value());
    return releases.attachmentsIn(batch, room, ROWS_AT_A_TIME)
        && batch.purges().purge(room, ROWS_AT_A_TIME);
  }

  /** Goes on until nothing deleted is left, unless that is in hand. Never waits. */
  public void wake() {
    if (calls.getAndIncrement() == 0) step();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // What fails is taken up at the next interval.
  private void step() {
    int answered = calls.get();
    writer
        .upkeep(this::both)
        .whenComplete(
            (found, failure) -> {
              if (failure != null) {
                calls.set(0);
              } else if (found || !calls.compareAndSet(answered, 0)) {
                step();
              }
            });
  }

  private Supplier<Boolean> both(Batch batch) {
    if (!batch.takeTurn()) return () -> false;
    var erase = erasing.apply(this).prepare(batch);
    return () -> erase.get() || purgeSome(batch);
  }

  private boolean purgeSome(Batch batch) {
    var room = batch.purges().next();
    room.ifPresent(id -> purge(batch, id));
    return room.isPresent();
  }
}
