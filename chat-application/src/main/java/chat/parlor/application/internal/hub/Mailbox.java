package chat.parlor.application.internal.hub;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Listener;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.internal.Traceback;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.user.UserId;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One subscription: a bounded queue of events, and the listener that empties it. */
public final class Mailbox implements Subscription {
  private static final System.Logger LOG = System.getLogger(Mailbox.class.getName());
  private static final int MAX_EVENTS = 10_000;
  private static final int MAX_CHARACTERS = 4_000_000;

  private final Hub hub;
  private final Executor dispatcher;
  private final UserId user;
  private final boolean passive;
  private final Listener listener;
  private volatile @Nullable Login login;
  private volatile Instant expiry = Instant.MAX;
  private volatile @Nullable EndReason ended;
  private final long madeAt = System.nanoTime();
  private boolean opened;
  private long takenSince;

  // Guarded by this. A new mailbox counts as scheduled, because the hub runs it once on attaching.
  private List<Event> waiting = new ArrayList<>();
  private long waitingSince;
  private int characters;
  private boolean scheduled = true;
  private boolean overflowed;

  Mailbox(Hub hub, Executor dispatcher, UserId user, boolean passive, Listener listener) {
    this.hub = hub;
    this.dispatcher = dispatcher;
    this.user = user;
    this.passive = passive;
    this.listener = listener;
  }

  @Override
  public boolean isOpen() {
    return ended == null;
  }

  @Override
  public void close() {
    hub.update(audience -> audience.end(this, EndReason.CLOSED));
  }

  /** Ties this to a login, or takes note of that login's new expiry. */
  public void tieTo(Login current) {
    login = current;
  }

  public Optional<Login> login() {
    return Optional.ofNullable(login);
  }

  public void expireAt(Instant time) {
    expiry = time;
  }

  public boolean isExpiredAt(Instant now) {
    return !now.isBefore(expiry);
  }

  /** The time is of {@link System#nanoTime}. */
  public boolean wasMadeBefore(long time) {
    return madeAt - time <= 0;
  }

  UserId user() {
    return user;
  }

  boolean isPassive() {
    return passive;
  }

  /** Queues an event. False if it is full, and must be ended for that. */
  synchronized boolean offer(Event event, int size) {
    if (ended != null) return true;
    // Once one is refused all are, or the listener could take a later one and not know of the hole.
    overflowed |= waiting.size() >= MAX_EVENTS || characters + size > MAX_CHARACTERS;
    if (overflowed) return false;
    if (waiting.isEmpty()) waitingSince = hub.monitor().nanoTime();
    waiting.add(event);
    characters += size;
    return true;
  }

  /** Takes no more events. False if it had ended already. */
  synchronized boolean end(EndReason reason) {
    if (reason == EndReason.TOO_SLOW || reason == EndReason.LISTENER_FAILED) {
      waiting = new ArrayList<>();
    }
    if (ended != null) return false;
    ended = reason;
    return true;
  }

  /** True if the caller must now {@link #run} this; false if that is in hand. */
  synchronized boolean claim() {
    if (scheduled) return false;
    scheduled = true;
    return true;
  }

  /** Has the dispatcher hand over what is waiting. */
  void run() {
    dispatcher.execute(this::deliver);
  }

  private void deliver() {
    try {
      if (!opened) {
        opened = true;
        listener.onOpen();
      }
      var events = take();
      if (!events.isEmpty()) {
        listener.onEvents(Collections.unmodifiableList(events));
        hub.monitor().delivered(events.size(), hub.monitor().nanoTime() - takenSince);
      }
    } catch (Throwable failure) {
      LOG.log(Level.WARNING, "A listener threw, so its subscription ends.", Traceback.of(failure));
      hub.update(audience -> audience.end(this, EndReason.LISTENER_FAILED));
    }
    goOn();
  }

  private synchronized List<Event> take() {
    var events = waiting;
    takenSince = waitingSince;
    waiting = new ArrayList<>();
    characters = 0;
    return events;
  }

  /** Goes to the back of the dispatcher's queue if there is more, so that others get their turn. */
  private void goOn() {
    boolean more;
    EndReason reason;
    synchronized (this) {
      more = !waiting.isEmpty();
      reason = ended;
      scheduled = more || reason != null;
    }
    if (more) {
      run();
    } else if (reason != null) {
      sayGoodbye(reason);
    }
  }

  private void sayGoodbye(EndReason reason) {
    try {
      listener.onEnd(reason);
    } catch (Throwable failure) {
      LOG.log(Level.WARNING, "A listener threw as its subscription ended.", Traceback.of(failure));
    }
  }
}
