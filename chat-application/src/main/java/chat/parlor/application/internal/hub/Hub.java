package chat.parlor.application.internal.hub;

import chat.parlor.application.event.Listener;
import chat.parlor.application.internal.monitor.GuardedMonitor;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The lock around the {@link Audience}. Nothing blocks under it, and no listener runs there. */
public final class Hub {
  private final Executor dispatcher;
  private final Departures departures = new Departures();
  private final Audience audience;
  private final Supplier<Instant> clock;
  private final Instant started;
  private final GuardedMonitor monitor;

  public Hub(Executor dispatcher, Supplier<Instant> clock, GuardedMonitor monitor) {
    this.monitor = monitor;
    this.dispatcher = dispatcher;
    audience = new Audience(departures, clock);
    this.clock = clock;
    started = clock.get();
  }

  public GuardedMonitor monitor() {
    return monitor;
  }

  public Duration uptime() {
    return Duration.between(started, clock.get());
  }

  /** A subscription that is not attached yet. */
  public Mailbox mailbox(UserId user, boolean passive, Listener listener) {
    return new Mailbox(this, dispatcher, user, passive, listener);
  }

  /** Runs {@code work}, and only then wakes listeners, so that each gets its events together. */
  public void update(Consumer<Audience> work) {
    post(work);
    wake();
  }

  /** Runs {@code work}, and leaves the listeners that it concerns to a later {@link #wake}. */
  public synchronized void post(Consumer<Audience> work) {
    work.accept(audience);
    audience.endOverflowed();
  }

  /** How many listeners have something posted, and wait to be woken. */
  public synchronized int sleepers() {
    return audience.courier().dueCount();
  }

  public void wake() {
    ask(all -> all.courier().takeDue()).forEach(Mailbox::run);
  }

  public synchronized <T> T ask(Function<Audience, T> question) {
    return question.apply(audience);
  }

  public Departures departures() {
    return departures;
  }
}
