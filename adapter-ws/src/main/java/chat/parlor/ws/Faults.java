package chat.parlor.ws;

import chat.parlor.domain.Refusal;
import chat.parlor.wire.internal.ErrorJson;
import chat.parlor.wire.internal.Redacted;
import java.lang.System.Logger;
import java.util.concurrent.CompletionException;

/** Tells refusals, which are the client's to hear, from faults, which are the operator's. */
final class Faults {
  private static final Logger LOG = System.getLogger(ParlorWebSocket.class.getName());

  private Faults() {}

  /** What a future failed with. */
  static Throwable unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof CompletionException && cause != null ? cause : failure;
  }

  /** Logs anything but a refusal, without its message. */
  static void report(Throwable failure) {
    Throwable cause = unwrap(failure);
    if (cause instanceof Refusal) return;
    LOG.log(Logger.Level.ERROR, "A WebSocket request failed", Redacted.of(cause));
  }

  static ErrorJson toClient(Throwable failure) {
    if (unwrap(failure) instanceof Refusal refusal) return ErrorJson.of(refusal);
    return ErrorJson.internal();
  }
}
