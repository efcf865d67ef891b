package chat.parlor.security;

import chat.parlor.domain.Refusal;
import com.auth0.jwt.algorithms.Algorithm;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * An issuer's keys as last fetched. One caller fetches at a time, on its own thread; the others go
 * on with the keys that there are, and only those who have none wait.
 *
 * <p>The library's own caches are not used. They fetch for every unknown key, or else never again,
 * and so keep a key that was withdrawn.
 */
final class KeySet {
  private static final System.Logger LOG = System.getLogger(JwtVerifier.class.getName());

  /** The least time between two fetches, whatever key ids strangers make up. */
  private static final Duration PAUSE = Duration.ofSeconds(10);

  private static final Duration FRESH = Duration.ofMinutes(5);

  /** How long keys serve while the issuer cannot be reached. */
  private static final Duration USABLE = Duration.ofHours(1);

  /** So that an issuer that stalls cannot hold all of a server's threads. */
  private static final int MAX_WAITING = 32;

  private final Source source;
  private final ReentrantLock fetching = new ReentrantLock();
  private volatile State state = new State(List.of(), Instant.MIN, Instant.MIN);

  interface Source {
    List<SigningKey> fetch() throws IOException;
  }

  KeySet(Source source) {
    this.source = source;
  }

  /** The algorithms of the keys with this id, or of all keys if there is no id. */
  List<Algorithm> find(@Nullable String id, Instant now) {
    State known = state;
    boolean hasKey = !known.find(id, now).isEmpty();
    if (known.isDue(hasKey, now)) known = refresh(hasKey, now);
    var found = known.find(id, now);
    if (found.isEmpty() && known.failedLast()) throw unavailable();
    return found;
  }

  private State refresh(boolean hasKey, Instant now) {
    if (!fetching.tryLock()) {
      if (hasKey) return state;
      if (fetching.getQueueLength() >= MAX_WAITING) throw unavailable();
      fetching.lock();
    }
    try {
      if (state.isDue(hasKey, now)) state = fetch(now);
      return state;
    } finally {
      fetching.unlock();
    }
  }

  private State fetch(Instant now) {
    try {
      return new State(source.fetch(), now, now);
    } catch (IOException failure) {
      LOG.log(Level.WARNING, "Cannot fetch the identity provider''s keys: {0}", failure.toString());
      return new State(state.keys(), state.fetchedAt(), now);
    }
  }

  private static Refusal unavailable() {
    return Refusal.of(
        Refusal.Kind.UNAVAILABLE,
        "identity_unavailable",
        "The identity provider's keys cannot be fetched. Try again shortly.");
  }

  private record State(List<SigningKey> keys, Instant fetchedAt, Instant triedAt) {
    List<Algorithm> find(@Nullable String id, Instant now) {
      if (isOlder(fetchedAt, USABLE, now)) return List.of();
      return keys.stream()
          .filter(key -> id == null || id.equals(key.id()))
          .flatMap(key -> key.algorithms().stream())
          .toList();
    }

    boolean isDue(boolean hasKey, Instant now) {
      return isOlder(triedAt, PAUSE, now) && (!hasKey || isOlder(fetchedAt, FRESH, now));
    }

    boolean failedLast() {
      return !triedAt.equals(fetchedAt);
    }

    /** In either direction, so that a clock which steps back does not stop all fetching. */
    private static boolean isOlder(Instant then, Duration age, Instant now) {
      return !then.isAfter(now.minus(age)) || then.isAfter(now.plus(age));
    }
  }
}
