package chat.parlor.ws;

import chat.parlor.application.monitor.Monitor;
import chat.parlor.routing.internal.Trail;
import chat.parlor.wire.internal.ErrorJson;
import java.lang.System.Logger;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tells the operator of one socket: its monitor, and its log under the id of the upgrade. */
final class Witness {
  private static final Logger LOG = System.getLogger(ParlorWebSocket.class.getName());

  private final Monitor monitor;
  private final Trail trail;
  private final AtomicBoolean open = new AtomicBoolean();
  private volatile String reason = "client";

  Witness(Monitor monitor, Trail trail) {
    this.monitor = monitor;
    this.trail = trail;
  }

  /** Runs some of the socket's work, so that whatever it logs names the socket. */
  void watch(Runnable work) {
    trail.run(work);
  }

  void opened() {
    open.set(true);
    monitor.socketOpened();
  }

  void closing(Closing why) {
    reason = why.name().toLowerCase(Locale.ROOT);
  }

  void fellSilent() {
    reason = "silent";
  }

  /** Twice changes nothing, and nor does this for a socket that never opened. */
  void closed() {
    if (!open.getAndSet(false)) return;
    monitor.socketClosed(reason);
    debug("A socket closed: {0}", reason);
  }

  /** What the client is told of a frame that failed. */
  ErrorJson refusal(Throwable failure) {
    var error = Faults.toClient(failure);
    fault(failure);
    monitor.frameRefused(error.code());
    debug("A frame was refused: {0}", error.code());
    return error;
  }

  /** Logs a failure, unless it is a refusal. */
  void fault(Throwable failure) {
    watch(() -> Faults.report(failure));
  }

  private void debug(String pattern, String word) {
    if (LOG.isLoggable(Logger.Level.DEBUG)) watch(() -> LOG.log(Logger.Level.DEBUG, pattern, word));
  }
}
