package chat.parlor.ws;

import java.time.Duration;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;

/**
 * Follows the server's life: one recurring task on its scheduler looks after all sockets, and they
 * are closed before its connectors are.
 */
final class Upkeep implements LifeCycle.Listener {
  private static final Duration STOP_WAIT = Duration.ofSeconds(3);

  private final Server server;
  private final Sockets sockets;
  private final EventFrames events;
  private final Timing timing;

  Upkeep(Server server, Sockets sockets, EventFrames events, Timing timing) {
    this.server = server;
    this.sockets = sockets;
    this.events = events;
    this.timing = timing;
  }

  @Override
  public void lifeCycleStarted(LifeCycle started) {
    scheduleCheck();
  }

  @Override
  public void lifeCycleStopping(LifeCycle stopping) {
    sockets.closeAll(STOP_WAIT);
  }

  private void scheduleCheck() {
    if (server.isRunning()) server.getScheduler().schedule(this::check, timing.checkEvery());
  }

  private void check() {
    try {
      events.forget();
      sockets.all().forEach(Socket::check);
    } finally {
      scheduleCheck();
    }
  }
}
