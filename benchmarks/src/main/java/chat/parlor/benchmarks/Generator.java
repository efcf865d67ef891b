package chat.parlor.benchmarks;

import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.Recorder;
import org.jspecify.annotations.Nullable;

/**
 * Holds a socket for each online member, and sends on them. It cannot tell Parlor from the relay. A
 * message counts once every member has it, the sender too.
 */
final class Generator implements AutoCloseable {
  /** Made beforehand, and enough of them that a search index meets new words as it would in use. */
  private static final int TEXTS = 100_000;

  private static final Duration STALL = Duration.ofSeconds(10);
  private static final Duration CHECK_EVERY = Duration.ofMillis(500);
  private static final int OPENING_AT_ONCE = 32;

  // Listeners run on the client's selector thread, which spares each frame a change of thread.
  private final List<String> texts = Stream.generate(new Prose()::message).limit(TEXTS).toList();
  private final HttpClient client =
      HttpClient.newBuilder().executor(Runnable::run).proxy(HttpClient.Builder.NO_PROXY).build();
  private final List<Talk> talks;
  private final Recorder latencies = new Recorder(3);
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final Semaphore finishedChains = new Semaphore(0);
  private volatile long sendUntil;

  /** Connects everyone. Each room's members are dealt out among these WebSocket routes. */
  Generator(List<URI> routes, List<Room> rooms) {
    talks = rooms.stream().map(Talk::new).toList();
    var opening = new ArrayDeque<Future<?>>();
    int dealt = 0;
    for (var talk : talks) {
      for (int i = 0; i < talk.members.size(); i++) {
        var uri = URI.create(routes.get(dealt++ % routes.size()) + "?room=" + talk.room.id());
        if (opening.size() == OPENING_AT_ONCE) Waiting.on(opening.remove(), STALL, "a socket");
        opening.add(talk.members.get(i).open(client, uri, talk.room.tokens().get(i)));
      }
    }
    opening.forEach(socket -> Waiting.on(socket, STALL, "a socket"));
  }

  /**
   * Keeps this many messages in flight in each room for a time, then waits for the last of them.
   *
   * @return every message's nanoseconds from its send to its last delivery
   */
  Histogram saturate(int inFlight, Duration length) {
    sendUntil = System.nanoTime() + length.toNanos();
    for (int i = 0; i < inFlight; i++) talks.forEach(Talk::send);
    awaitChains(inFlight * talks.size());
    return latencies.getIntervalHistogram();
  }

  /** Like {@link #saturate} with one in flight, but lets the server fall idle before each. */
  Histogram trickle(Duration pause, Duration length) {
    long end = System.nanoTime() + length.toNanos();
    do {
      Waiting.pause(pause);
      sendUntil = System.nanoTime();
      talks.forEach(Talk::send);
      awaitChains(talks.size());
    } while (System.nanoTime() - end < 0);
    return latencies.getIntervalHistogram();
  }

  @Override
  public void close() {
    talks.forEach(talk -> talk.members.forEach(MemberSocket::abort));
  }

  /** A chain is a run of messages, each sent when the one before has reached everyone. */
  private void awaitChains(int count) {
    try {
      while (!finishedChains.tryAcquire(count, CHECK_EVERY.toMillis(), TimeUnit.MILLISECONDS)) {
        check();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted.", e);
    }
    check();
  }

  private void check() {
    var cause = failure.get();
    if (cause != null) throw new IllegalStateException("The load failed: " + cause, cause);
    long now = System.nanoTime();
    if (talks.stream().anyMatch(talk -> talk.inFlight.longestWait(now) > STALL.toNanos())) {
      throw new IllegalStateException(
          "Stalled: a message has not reached its room in " + STALL.toSeconds() + " s.");
    }
  }

  /** One room's traffic. */
  private final class Talk {
    private final Room room;
    private final InFlight inFlight;
    private final List<MemberSocket> members = new ArrayList<>();

    Talk(Room room) {
      this.room = room;
      inFlight = new InFlight(room.tokens().size());
      for (int i = 0; i < room.tokens().size(); i++) {
        int member = i;
        members.add(
            new MemberSocket(
                id -> receive(id, member), cause -> failure.compareAndSet(null, cause)));
      }
    }

    void send() {
      String clientId = Frames.newClientId();
      String frame =
          Frames.send(room.id(), clientId, texts.get(ThreadLocalRandom.current().nextInt(TEXTS)));
      members.get(inFlight.depart(clientId, System.nanoTime())).send(frame);
    }

    private void receive(String clientId, int member) {
      var sentAt = inFlight.arrive(clientId, member);
      if (sentAt.isEmpty()) return;
      long now = System.nanoTime();
      latencies.recordValue(now - sentAt.getAsLong());
      if (now - sendUntil < 0) {
        send();
      } else {
        finishedChains.release();
      }
    }
  }
}
