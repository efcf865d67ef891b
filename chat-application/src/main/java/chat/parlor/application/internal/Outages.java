package chat.parlor.application.internal;

import chat.parlor.application.storage.StorageException;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Refusals;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;

/** Turns storage failures into refusals, and logs them sparingly: an outage fails every call. */
public final class Outages {
  private static final System.Logger LOG = System.getLogger(Outages.class.getName());
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(10);

  private long quietUntil = System.nanoTime();

  public Refusal refusalFor(StorageException failure) {
    if (isTimeToLog()) LOG.log(Level.WARNING, "Refusing work: {0}", failure.getMessage());
    return switch (failure.reason()) {
      case UNAVAILABLE -> Refusals.storageUnavailable();
      case OVERLOADED -> Refusals.overloaded();
      case OUTCOME_UNKNOWN -> Refusals.outcomeUnknown();
    };
  }

  private synchronized boolean isTimeToLog() {
    long now = System.nanoTime();
    if (now - quietUntil < 0) return false;
    quietUntil = now + QUIET_NANOS;
    return true;
  }
}
