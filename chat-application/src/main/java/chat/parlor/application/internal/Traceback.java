package chat.parlor.application.internal;

/** For logging what a host's code throws, which may well quote the message that it choked on. */
public final class Traceback {
  private Traceback() {}

  /** The type and the stack trace alone. */
  public static Throwable of(Throwable failure) {
    var plain = new RuntimeException(failure.getClass().getName());
    plain.setStackTrace(failure.getStackTrace());
    return plain;
  }
}
