package chat.parlor.application.internal.hub;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Listener;
import chat.parlor.application.internal.monitor.GuardedMonitor;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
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
  private volatile Peers peers = new Peers() {};

  public Hub(Executor dispatcher, Supplier<Instant> clock, GuardedMonitor monitor) {
    this.monitor = monitor;
    this.dispatcher = dispatcher;
    audience = new Audience(departures, this::peers, clock);
    this.clock = clock;
    started = clock.get();
  }

  public GuardedMonitor monitor() {
    return monitor;
  }

  public Peers peers() {
    return peers;
  }

  /** Call this before there is any subscription. */
  public void join(Peers others) {
    peers = others;
  }

  /** Tells the subscribers of every node something that is not stored. */
  public void signal(Notice notice) {
    update(all -> all.take(notice));
    peers.spread(List.of(notice));
  }

  public Duration uptime() {
    return Duration.between(started, clock.get());
  }

  /** A subscription that is not attached yet. */
  public Mailbox mailbox(UserId user, boolean passive, Listener listener) {
    return new Mailbox(this, dispatcher, user, passive, listener);
  }

  /** The same for the host, which is no user. */
  public Mailbox mailboxOfHost(Listener listener) {
    return mailbox(new UserId(new UUID(0, 0)), true, listener);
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

  public void endAll(EndReason reason) {
    update(
        all -> {
          all.end(all.mailboxes(), reason);
          all.end(all.observers().mailboxes(), reason);
        });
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
