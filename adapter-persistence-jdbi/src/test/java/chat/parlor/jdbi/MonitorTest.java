package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.monitor.Monitor;
import chat.parlor.testkit.internal.Waits;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

/** What a host's monitor is told, and that a bad one does no harm. */
class MonitorTest {
  private final Recorder recorder = new Recorder();

  @Test
  void whatQueuesBehindAStalledCommitShowsAsDepthAndThenAsOneBatch() {
    var stall = new AtomicBoolean();
    var stalled = new CompletableFuture<Boolean>();
    var released = new CompletableFuture<Boolean>();
    var source =
        Spy.on(
            Sql.empty("h2"),
            (method, real) -> {
              if (method.equals("commit") && stall.getAndSet(false)) {
                stalled.complete(true);
                released.join();
              }
            });
    try (var chat = Chat.on(Parlor.builder().storage(JdbiStorage.of(source)).monitor(recorder))) {
      stall.set(true);
      var first = chat.sendAsync("first");
      stalled.join();
      long from = System.nanoTime();
      var rest = List.of("a", "b", "c", "a").stream().map(chat::sendAsync).toList();
      int depth = recorder.depth.getAsInt();
      long held = System.nanoTime() - from;
      released.complete(true);
      first.join();
      rest.forEach(CompletableFuture::join);

      assertThat(depth).isEqualTo(4);
      assertThat(recorder.depth.getAsInt()).isZero();
      Waits.until(() -> recorder.sends.size() == 2);
      assertThat(recorder.sends.get(0).nanos()).isGreaterThan(held);
      assertThat(recorder.sends.get(1))
          .extracting(Commit::changes, Commit::messages)
          .containsExactly(4, 3);
    }
  }

  @Test
  void aDeliveryLastsUntilItsListenerReturns() {
    var entered = new CompletableFuture<Long>();
    var released = new CompletableFuture<Boolean>();
    try (var chat = open(recorder)) {
      long before = System.nanoTime();
      chat.bob()
          .subscribe(
              event -> {
                entered.complete(System.nanoTime());
                released.join();
              },
              SubscriptionOptions.defaults().withPassive(true));
      chat.send("one");
      long from = entered.join();
      chat.transcript();
      long held = System.nanoTime() - from;
      released.complete(true);

      Waits.until(() -> recorder.events.get() == 1);
      assertThat(recorder.deliveryNanos.get()).isBetween(held, System.nanoTime() - before);
    }
  }

  @Test
  void aMonitorThatThrowsFailsNoSendAndEndsNoSubscription() {
    var throwing =
        new Monitor() {
          @Override
          public void watchQueue(IntSupplier depth) {
            throw new IllegalStateException();
          }

          @Override
          public void committed(int changes, int messages, long nanos) {
            recorder.committed(changes, messages, nanos);
            throw new AssertionError();
          }

          @Override
          public void delivered(int events, long nanos) {
            throw new NoClassDefFoundError();
          }
        };
    try (var chat = open(throwing)) {
      assertSendsArrive(chat);
      Waits.until(() -> recorder.sends.size() == 20);
    }
  }

  @Test
  void aMonitorThatBlocksHoldsUpNoCommitAndHearsOfThemLater() {
    var released = new CompletableFuture<Boolean>();
    var blocking =
        new Monitor() {
          @Override
          public void committed(int changes, int messages, long nanos) {
            released.join();
            recorder.committed(changes, messages, nanos);
          }
        };
    try (var chat = open(blocking)) {
      assertSendsArrive(chat);
      released.complete(true);
      Waits.until(() -> recorder.sends.size() == 20);
    }
  }

  private static Chat open(Monitor monitor) {
    return Chat.on(Parlor.builder().storage(JdbiStorage.inMemory()).monitor(monitor));
  }

  private static void assertSendsArrive(Chat chat) {
    var heard = new CopyOnWriteArrayList<Event>();
    var subscription =
        chat.bob().subscribe(heard::add, SubscriptionOptions.defaults().withPassive(true));
    Chat.numbered(1, 20).forEach(chat::send);
    Waits.until(() -> heard.size() == 20);
    assertThat(subscription.isOpen()).isTrue();
  }

  private record Commit(int changes, int messages, long nanos) {}

  private static final class Recorder implements Monitor {
    final List<Commit> sends = new CopyOnWriteArrayList<>();
    final AtomicInteger events = new AtomicInteger();
    final AtomicLong deliveryNanos = new AtomicLong();
    volatile IntSupplier depth = () -> -1;

    @Override
    public void watchQueue(IntSupplier gauge) {
      depth = gauge;
    }

    @Override
    public void committed(int changes, int messages, long nanos) {
      if (messages > 0) sends.add(new Commit(changes, messages, nanos));
    }

    @Override
    public void delivered(int count, long nanos) {
      deliveryNanos.addAndGet(nanos);
      events.addAndGet(count);
    }
  }
}
