package chat.parlor.wire.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stand-in for an unexpected exception that is safe to log. It has the classes and stack traces
 * of the exception and its causes, and not their messages, which may quote what a user sent.
 */
public final class Redacted extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Redacted(Throwable original, Set<Throwable> seen) {
    super(original.getClass().getName(), causeOf(original, seen));
    setStackTrace(original.getStackTrace());
  }

  public static Redacted of(Throwable original) {
    return new Redacted(original, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static @Nullable Redacted causeOf(Throwable original, Set<Throwable> seen) {
    Throwable cause = original.getCause();
    return cause != null && seen.add(cause) ? new Redacted(cause, seen) : null;
  }
}
