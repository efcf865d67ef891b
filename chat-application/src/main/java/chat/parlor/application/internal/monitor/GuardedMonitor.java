package chat.parlor.application.internal.monitor;

import chat.parlor.application.monitor.Monitor;
import java.lang.System.Logger.Level;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The host's monitor, if there is one, behind methods that never throw. */
public final class GuardedMonitor implements Monitor {
  private static final System.Logger LOG = System.getLogger(GuardedMonitor.class.getName());
  private static final int MAX_COMMITS_WAITING = 4_096;

  private final @Nullable Monitor monitor;
  private final Executor dispatcher;
  private final Queue<Consumer<Monitor>> commits = new ArrayBlockingQueue<>(MAX_COMMITS_WAITING);
  private final AtomicBoolean relaying = new AtomicBoolean();
  private final AtomicBoolean hasFailed = new AtomicBoolean();

  /** {@code dispatcher} tells the monitor of commits, so that the writer never does. */
  public GuardedMonitor(@Nullable Monitor monitor, Executor dispatcher) {
    this.monitor = monitor;
    this.dispatcher = dispatcher;
  }

  /** A reading to measure from. With no monitor, the clock is not even read. */
  public long nanoTime() {
    return monitor == null ? 0 : System.nanoTime();
  }

  @Override
  public void watchQueue(IntSupplier depth) {
    tell(host -> host.watchQueue(depth));
  }

  @Override
  public void committed(int changes, int messages, long nanos) {
    if (monitor != null && commits.offer(host -> host.committed(changes, messages, nanos))) {
      startRelay();
    }
  }

  @Override
  public void delivered(int events, long nanos) {
    if (monitor != null) tell(host -> host.delivered(events, nanos));
  }

  @Override
  public void socketOpened() {
    tell(Monitor::socketOpened);
  }

  @Override
  public void socketClosed(String reason) {
    tell(host -> host.socketClosed(reason));
  }

  @Override
  public void requestRefused(String code) {
    tell(host -> host.requestRefused(code));
  }

  @Override
  public void frameRefused(String code) {
    tell(host -> host.frameRefused(code));
  }

  private void startRelay() {
    if (relaying.compareAndSet(false, true)) dispatcher.execute(this::relay);
  }

  private void relay() {
    for (var commit = commits.poll(); commit != null; commit = commits.poll()) tell(commit);
    relaying.set(false);
    if (!commits.isEmpty()) startRelay();
  }

  private void tell(Consumer<Monitor> news) {
    if (monitor == null) return;
    try {
      news.accept(monitor);
    } catch (Throwable failure) {
      if (!hasFailed.getAndSet(true)) {
        LOG.log(Level.WARNING, "The monitor threw. Its later failures are not logged.", failure);
      }
    }
  }
}
