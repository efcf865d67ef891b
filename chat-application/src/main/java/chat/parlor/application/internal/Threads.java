package chat.parlor.application.internal;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Makes Parlor's threads, and remembers them so that closing can wait until they are gone. */
public final class Threads implements ThreadFactory {
  private final String name;
  private final Set<Thread> made = ConcurrentHashMap.newKeySet();

  public Threads(String name) {
    this.name = "parlor-" + name;
  }

  @Override
  public Thread newThread(Runnable work) {
    made.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
    // No inherited thread-locals: a host's transaction or request must not follow work here.
    var thread = new Thread(null, work, name, 0, false);
    thread.setDaemon(true);
    made.add(thread);
    return thread;
  }

  /** Interrupts all but the calling thread. */
  public void interrupt() {
    others().forEach(Thread::interrupt);
  }

  /** Waits for all but the calling thread to end, and keeps an interrupt for later. */
  public void awaitEnd(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    boolean interrupted = false;
    for (var thread : others()) {
      while (thread.isAlive() && deadline - System.nanoTime() > 0) {
        try {
          TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        } catch (InterruptedException interrupt) {
          interrupted = true;
        }
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  private List<Thread> others() {
    return made.stream().filter(thread -> !thread.equals(Thread.currentThread())).toList();
  }
}
