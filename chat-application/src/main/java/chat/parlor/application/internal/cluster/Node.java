package chat.parlor.application.internal.cluster;

import chat.parlor.application.Health;
import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.application.storage.NodeStore;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** This Parlor's dealings with any others. On a storage that cannot be shared, it does nothing. */
public final class Node {
  /** How often {@link #guard} should be called. */
  public static final Duration INTERVAL = Duration.ofMillis(100);

  private final Core core;
  private final UUID id;
  private volatile @Nullable Poller poller;
  private volatile @Nullable Sharing sharing;

  public Node(Core core, UUID id) {
    this.core = core;
    this.id = id;
  }

  /** Call this before any subscription opens, and before reading who is barred. */
  public void start(@Nullable Backplane backplane) {
    if (!core.read(stores -> stores.has(NodeStore.class))) {
      if (backplane == null) return;
      throw new IllegalStateException(
          "A backplane needs a storage that nodes can share, such as PostgreSQL.");
    }
    // Every commit is signed, and so this one shows the node to the others.
    core.writer().run(null, Command.of(batch -> true));
    var polling =
        new Poller(
            core,
            new Lookout(core, id, backplane != null),
            () -> backplaneState() == Health.State.UP);
    if (backplane != null) {
      var shared = new Sharing(core, id, backplane, polling::compareSoon);
      sharing = shared;
      shared.start();
    }
    poller = polling;
    polling.start();
  }

  public Health.State backplaneState() {
    var shared = sharing;
    if (shared == null) return Health.State.OFF;
    return shared.link().isUp() ? Health.State.UP : Health.State.DOWN;
  }

  /** The limiter to use in place of this node's own. */
  public RateLimiter share(RateLimiter own) {
    var shared = sharing;
    return shared == null ? own : Fallbacks.of(shared.link().rateLimiter(), own);
  }

  /** The counter to use in place of this node's own. */
  public AttemptCounter share(AttemptCounter own) {
    var shared = sharing;
    return shared == null ? own : Fallbacks.of(shared.link().attemptCounter(), own);
  }

  /**
   * Ends all subscriptions if this node has company, and cannot poll. Drops what is too old to
   * keep.
   */
  public void guard() {
    Optional.ofNullable(poller).ifPresent(Poller::guard);
    Optional.ofNullable(sharing).ifPresent(Sharing::forgetOldChanges);
  }

  /**
   * Stops what reads. Call it before the subscriptions end, whose users may move to another node.
   */
  public void retire() {
    Optional.ofNullable(sharing).ifPresent(Sharing::stopPresence);
    Optional.ofNullable(poller).ifPresent(Poller::stop);
  }

  /** Call this after the last commit. */
  public void close() {
    Optional.ofNullable(poller).ifPresent(Poller::awaitEnd);
    Optional.ofNullable(sharing).ifPresent(Sharing::stop);
  }
}
