package chat.parlor.application.internal.cluster;

import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.internal.write.Committer;
import chat.parlor.application.storage.NodeStore;
import chat.parlor.application.storage.NodeStore.Note;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;

/** Watches for other nodes, and for what they have noted. A lone node reads a few rows a second. */
final class Lookout {
  private static final System.Logger LOG = System.getLogger(Lookout.class.getName());

  /** Longer than the age of a signature at the end of a transaction, plus the commit. */
  private static final Duration LEASE = Committer.SIGNING_INTERVAL.multipliedBy(6);

  private final Core core;
  private final UUID node;
  private final boolean hasBackplane;
  private Map<UUID, Instant> others;
  private String cursor;
  private long lookedAt = System.nanoTime();
  private long signedAt = lookedAt;
  private boolean warned;
  private volatile boolean hasCompany;

  private record View(Map<UUID, Instant> others, List<Note> notes, String cursor) {}

  Lookout(Core core, UUID node, boolean hasBackplane) {
    this.core = core;
    this.node = node;
    this.hasBackplane = hasBackplane;
    others = core.read(stores -> stores.nodes().others(node, LEASE));
    cursor = core.read(stores -> stores.nodes().cursor());
    hasCompany = !others.isEmpty();
  }

  /** Whether another node may have committed anything since the look before the last. */
  boolean hasCompany() {
    return hasCompany;
  }

  /** Whether others may be writing while this node cannot look. */
  boolean expectsCompany() {
    return hasCompany || hasBackplane;
  }

  /** Whether the last look was so long ago that notes may have been dropped unread. */
  boolean hasLostTrack() {
    return sinceLastLook().compareTo(NodeStore.KEPT.dividedBy(2)) > 0;
  }

  /** Hands over the new notes. If that fails, they come again. */
  void look(Consumer<List<Note>> reader) {
    long began = System.nanoTime();
    var within = LEASE.plus(sinceLastLook());
    var view =
        core.snapshots()
            .poll(
                stores -> {
                  var nodes = stores.nodes();
                  var seen = nodes.others(node, within);
                  return new View(
                      seen,
                      seen.isEmpty() ? List.of() : nodes.notesSince(node, cursor),
                      nodes.cursor());
                });
    hasCompany = !view.others().isEmpty();
    reader.accept(view.notes());
    // One that has not signed again may be this very server before its restart.
    boolean isAnyAlive = !others.entrySet().containsAll(view.others().entrySet());
    if (isAnyAlive) warnOnce();
    if (hasCompany) keepSigning(began);
    others = view.others();
    cursor = view.cursor();
    lookedAt = began;
  }

  private Duration sinceLastLook() {
    return Duration.ofNanos(System.nanoTime() - lookedAt);
  }

  /** So that the others expect this node to write, however long it has been idle. */
  @SuppressWarnings("FutureReturnValueIgnored") // One that fails is made up for by the next.
  private void keepSigning(long now) {
    if (now - signedAt < Committer.SIGNING_INTERVAL.toNanos()) return;
    signedAt = now;
    core.writer().upkeep(Command.of(batch -> true));
  }

  private void warnOnce() {
    if (hasBackplane || warned) return;
    warned = true;
    LOG.log(
        Level.WARNING,
        "Another Parlor uses this database, and no backplane such as Redis is set. Nothing stored"
            + " is missed, but typing, receipts, presence, profile events, lockouts and rate"
            + " limits are not shared, and some changes make subscribers reconnect.");
  }
}
