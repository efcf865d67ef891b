package chat.parlor.ws;

import chat.parlor.application.event.EndReason;
import chat.parlor.domain.Refusal;
import org.eclipse.jetty.websocket.core.CloseStatus;

/** Why the server closes a socket, with the code and the words that the client gets. */
enum Closing {
  STOPPING(1001, "The server is stopping. Reconnect and catch up."),
  NOT_UTF8(1007, "A text frame must be valid UTF-8."),
  TOO_LARGE(1009, "A frame may have at most 128 KiB."),
  LOGIN_ENDED(4401, "This login has ended. Sign in again."),
  EXPIRED(4401, "The token has expired. Reconnect with a new one."),
  UNCONFIRMED(4408, "The application could not say who you are. Reconnect and catch up."),
  TOO_SLOW(4408, "Too much was left unread. Reconnect and catch up."),
  MISSED_EVENTS(4408, "Events may have been missed. Reconnect and catch up.");

  private final int code;
  private final String words;

  Closing(int code, String words) {
    this.code = code;
    this.words = words;
  }

  static Closing after(EndReason reason) {
    return switch (reason) {
      case STOPPING -> STOPPING;
      case LOGIN_ENDED -> LOGIN_ENDED;
      case EXPIRED -> EXPIRED;
      case TOO_SLOW -> TOO_SLOW;
      case CLOSED, MISSED_EVENTS, LISTENER_FAILED -> MISSED_EVENTS;
    };
  }

  /** For a socket that could not subscribe. */
  static Closing after(Refusal refusal) {
    if (refusal.kind() == Refusal.Kind.UNAUTHENTICATED) return LOGIN_ENDED;
    return refusal.code().equals("stopping") ? STOPPING : MISSED_EVENTS;
  }

  /**
   * Jetty takes the codes below 3000 for failures, and hangs up as soon as it has sent one. If
   * input is still arriving, that resets the connection and destroys the last replies on their way.
   * So each status here asks for the orderly close, which waits for the client's own.
   */
  CloseStatus status() {
    return new CloseStatus(code, words) {
      @Override
      public boolean isAbnormal() {
        return false;
      }
    };
  }
}
