package chat.parlor.ws;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Listener;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.identity.Caller;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.HostCaller;
import chat.parlor.routing.internal.Trail;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.Configuration;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.OpCode;
import org.jspecify.annotations.Nullable;

/** One client's connection, joined to one subscription. When either ends, so does the other. */
final class Socket implements FrameHandler {
  private static final int OUTPUT_BUFFER_BYTES = 32 << 10;

  private final Actor actor;
  private final Caller caller;
  private final Sockets sockets;
  private final EventFrames events;
  private final Witness witness;
  private final Pulse pulse;
  private final Deliveries deliveries;
  private final Outbox outbox;
  private final Inbox inbox;
  private final @Nullable Recheck recheck;
  private final Fragments fragments = new Fragments();

  private volatile @Nullable CoreSession session;
  private volatile @Nullable Subscription subscription;

  Socket(
      Parlor parlor,
      Caller caller,
      Sockets sockets,
      EventFrames events,
      Timing timing,
      Trail trail,
      Executor executor) {
    actor = parlor.as(caller.userId());
    this.caller = caller;
    this.sockets = sockets;
    this.events = events;
    witness = new Witness(parlor.monitor(), trail);
    pulse = new Pulse(timing);
    deliveries = new Deliveries(actor, witness::fault);
    outbox = new Outbox(sockets.queuedBytes(), deliveries::written, this::leaveToJetty);
    inbox =
        new Inbox(
            actor,
            parlor.rateLimits(),
            witness,
            this::isSubscribed,
            this::send,
            this::readNext,
            sockets.turnstile(),
            executor);
    Executor aside =
        call -> executor.execute(() -> sockets.hostTurnstile().pass(() -> witness.watch(call)));
    recheck =
        caller instanceof HostCaller named ? new Recheck(named, timing, aside, this::close) : null;
  }

  /** Settings for this session alone, so that a host's own sockets keep theirs. */
  static void configure(Configuration session) {
    // Jetty's timeout counts writing as life and costs a task per socket. The pulse replaces it.
    session.setIdleTimeout(Duration.ZERO);
    // A long frame then arrives in pieces, and is refused before all of it is held.
    session.setAutoFragment(true);
    // This bounds one write. It is borrowed from a pool, and only while writing.
    session.setOutputBufferSize(OUTPUT_BUFFER_BYTES);
  }

  UserId user() {
    return actor.id();
  }

  @Override
  public void onOpen(CoreSession opened, Callback callback) {
    session = opened;
    witness.opened();
    callback.succeeded();
    outbox.open(opened);
    sockets.turnstile().pass(() -> witness.watch(this::subscribe));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Should reading fail to start, the pulse ends it.
  private void subscribe() {
    var feed = new Feed();
    try {
      subscription = actor.subscribe(feed, caller.subscriptionOptions());
      if (pulse.isClosing()) unsubscribe();
    } catch (Refusal refusal) {
      feed.end(Closing.after(refusal));
    } catch (RuntimeException fault) {
      Faults.report(fault);
      feed.end(Closing.MISSED_EVENTS);
    }
    // Nothing is read before ready is queued, so no reply can overtake it.
    feed.started.thenRun(this::readNext);
  }

  @Override
  public void onFrame(Frame frame, Callback callback) {
    pulse.heard();
    if (frame.getOpCode() == OpCode.CLOSE) {
      leaveToJetty();
      callback.succeeded();
      return;
    }
    // What follows the callback must not touch the frame, whose memory is then Jetty's again.
    Runnable next = read(frame);
    callback.succeeded();
    witness.watch(next);
  }

  @Override
  public void onError(Throwable cause, Callback callback) {
    // Clients vanish and break the framing all the time. Jetty goes on to close the socket.
    callback.succeeded();
  }

  @Override
  public void onClosed(CloseStatus status, Callback callback) {
    release();
    callback.succeeded();
  }

  /** Called about once a second. */
  void check() {
    if (pulse.isOverdue()) {
      if (!pulse.isClosing()) witness.fellSilent();
      disconnect();
      return;
    }
    if (pulse.claimPing()) send(Outgoing.ping());
    deliveries.store();
    if (recheck != null && isSubscribed()) recheck.check();
  }

  /** Ends it in order: the replies that are owed, then a close frame. The first reason stands. */
  void close(Closing why) {
    if (!pulse.startClosing()) return;
    witness.closing(why);
    unsubscribe();
    inbox.close(() -> outbox.close(why));
  }

  long queuedBytes() {
    return outbox.queuedBytes();
  }

  /** Ends it as too slow, to free the memory that it holds. */
  void shed() {
    outbox.drop();
    close(Closing.TOO_SLOW);
  }

  /** Ends it now, without a word. */
  void disconnect() {
    release();
    CoreSession opened = session;
    if (opened != null) opened.abort();
  }

  /** Copies out what a frame holds, and returns the step that acts on it and then reads on. */
  private Runnable read(Frame frame) {
    if (!isSubscribed()) return this::readNext;
    if (frame.isControlFrame()) {
      if (frame.getOpCode() == OpCode.PING) send(Outgoing.pong(frame));
      return this::readNext;
    }
    if (!fragments.hasRoomFor(frame)) return closeAndReadOn(Closing.TOO_LARGE);
    ByteBuffer payload = fragments.add(frame);
    if (payload == null) return this::readNext;
    if (fragments.isBinary()) return () -> inbox.refuse(null, notText());
    try {
      String text = Fragments.decode(payload);
      return () -> inbox.accept(text);
    } catch (CharacterCodingException e) {
      return closeAndReadOn(Closing.NOT_UTF8);
    }
  }

  /** A closing socket still reads, and discards, to reach the client's own close frame. */
  private Runnable closeAndReadOn(Closing why) {
    close(why);
    return this::readNext;
  }

  private void readNext() {
    pulse.listen();
    Objects.requireNonNull(session).demand();
  }

  private void send(Outgoing frame) {
    send(List.of(frame));
  }

  private void send(List<Outgoing> frames) {
    if (!outbox.offer(frames)) close(Closing.TOO_SLOW);
    sockets.shedIfOverBudget();
  }

  private boolean isSubscribed() {
    Subscription current = subscription;
    return current != null && current.isOpen();
  }

  private void unsubscribe() {
    Subscription current = subscription;
    if (current != null) current.close();
  }

  /** Jetty is ending the connection, and may have a close frame of its own still to write. */
  private void leaveToJetty() {
    pulse.startClosing();
    unsubscribe();
  }

  private void release() {
    leaveToJetty();
    outbox.drop();
    witness.closed();
    sockets.remove(this);
  }

  private static Refusal notText() {
    return Refusal.of(
        Refusal.Kind.INVALID, "invalid_json", "The frame is binary. Send JSON in a text frame.");
  }

  private final class Feed implements Listener {
    final CompletableFuture<@Nullable Void> started = new CompletableFuture<>();

    @Override
    public void onOpen() {
      send(Outgoing.event("ready", new Payloads.Ready(user().value())));
      started.complete(null);
    }

    @Override
    public void onEvent(Event event) {
      onEvents(List.of(event));
    }

    @Override
    public void onEvents(List<Event> waiting) {
      send(events.of(waiting));
    }

    @Override
    public void onEnd(EndReason reason) {
      end(Closing.after(reason));
    }

    void end(Closing why) {
      close(why);
      started.complete(null);
    }
  }
}
