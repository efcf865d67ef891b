package chat.parlor.application.internal.write;

import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the commands that wait for the writer. Once it is half full, only users with little
 * waiting get in, so that a few who flood it cannot keep the rest out.
 */
public final class Admission {
  private static final int CAPACITY = 4_096;
  private static final int SHARE = 1_024;
  private static final int SHARE_WHEN_BUSY = 8;

  private final Map<UserId, Integer> waiting = new HashMap<>();
  private int total;

  /** Takes a place for a command of {@code user}, or of no user. False if there is none. */
  public synchronized boolean enter(@Nullable UserId user) {
    if (total >= CAPACITY) return false;
    if (user != null) {
      int own = waiting.getOrDefault(user, 0);
      if (own >= (total < CAPACITY / 2 ? SHARE : SHARE_WHEN_BUSY)) return false;
      waiting.put(user, own + 1);
    }
    total++;
    return true;
  }

  public synchronized void leave(@Nullable UserId user) {
    total--;
    if (user != null) waiting.computeIfPresent(user, (same, own) -> own == 1 ? null : own - 1);
  }
}
