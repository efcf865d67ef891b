package chat.parlor.application.internal.cluster;

import chat.parlor.application.cluster.BackplaneException;
import chat.parlor.application.cluster.PresenceBoard;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.Threads;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Presences;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.conversation.internal.Signals;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The thread that keeps this node's list on the presence board, and tells subscribers of those who
 * come and go in the cluster as a whole. While the board is away, it goes by this node alone.
 */
final class Herald {
  private static final System.Logger LOG = System.getLogger(Herald.class.getName());

  private static final Duration TICK = Duration.ofSeconds(1);

  /** After an outage, all nodes are listening again within this time, and have their lists up. */
  private static final Duration SETTLING = Duration.ofSeconds(5);

  private static final int MARKS_AT_A_TIME = 1_000;
  private static final int TELLS_AT_A_TIME = 50;
  private static final int MAX_LOOK_UPS = 1_024;

  private final Core core;
  private final PresenceBoard board;
  private final Elsewhere elsewhere;
  private final Relay relay;
  private final Threads threads = new Threads("presence");
  private final Thread thread = threads.newThread(this::work);

  /** Those who came or went on this node. */
  private final Set<UserId> toMark = ConcurrentHashMap.newKeySet();

  /** Those who came or went in the cluster, and whether the other nodes have yet to be told. */
  private final Map<UserId, Boolean> toTell = new ConcurrentHashMap<>();

  private final BlockingQueue<Runnable> lookUps = new ArrayBlockingQueue<>(MAX_LOOK_UPS);

  /** Those who came or went here while the board was away. */
  private final Set<UserId> unshared = new HashSet<>();

  /** Those of them who have been told of since, when other nodes may still have been away. */
  private final Set<UserId> toRetell = new HashSet<>();

  private boolean wasAway;
  private long retellAt;
  private long tickAt = System.nanoTime();
  private volatile boolean stopping;

  Herald(Core core, PresenceBoard board, Elsewhere elsewhere, Relay relay) {
    this.core = core;
    this.board = board;
    this.elsewhere = elsewhere;
    this.relay = relay;
  }

  void start() {
    thread.start();
  }

  void movedHere(UserId user) {
    toMark.add(user);
    LockSupport.unpark(thread);
  }

  void movedElsewhere(Notice.PresenceMoved notice) {
    notice.lastSeen().ifPresent(at -> core.hub().departures().heard(notice.user(), at));
    toTell.putIfAbsent(notice.user(), false);
    LockSupport.unpark(thread);
  }

  void lookUp(UserId user, Consumer<Boolean> then) {
    Runnable lookUp =
        () -> {
          boolean isElsewhere = !elsewhere.among(List.of(user)).isEmpty();
          core.hub().update(audience -> then.accept(isElsewhere));
        };
    if (lookUps.offer(lookUp)) {
      LockSupport.unpark(thread);
    } else {
      then.accept(false);
    }
  }

  /** Leaves this node's list as it is: the others tell of those who do not come back to them. */
  void stop() {
    stopping = true;
    LockSupport.unpark(thread);
  }

  void awaitEnd() {
    threads.awaitEnd(Duration.ofSeconds(15));
  }

  private void work() {
    while (!stopping) {
      try {
        if (System.nanoTime() - tickAt >= 0) tick();
        mark();
        for (var next = lookUps.poll(); next != null; next = lookUps.poll()) next.run();
        tell();
      } catch (Refusal outage) {
        LockSupport.parkNanos(TICK.toNanos());
      } catch (RuntimeException failure) {
        LOG.log(Level.ERROR, "Sharing presence failed.", failure);
      }
      Thread.interrupted();
      if (toMark.isEmpty() && toTell.isEmpty() && lookUps.isEmpty() && !stopping) {
        LockSupport.parkNanos(tickAt - System.nanoTime());
      }
    }
  }

  private void tick() {
    tickAt = System.nanoTime() + TICK.toNanos();
    try {
      var abandoned = new HashSet<>(board.takeAbandoned());
      makeUpForOutage();
      if (abandoned.isEmpty()) return;
      abandoned.removeAll(elsewhere.among(abandoned));
      abandoned.removeAll(onlineHere(abandoned));
      for (var user : abandoned) {
        core.hub().departures().note(user, core.now());
        toTell.put(user, true);
      }
    } catch (BackplaneException away) {
      wasAway = true;
    }
  }

  private void makeUpForOutage() {
    // The others may have taken this node for dead.
    if (wasAway) unshared.addAll(core.hub().ask(audience -> audience.company().online(null)));
    wasAway = false;
    if (!unshared.isEmpty()) {
      unshared.forEach(user -> toTell.put(user, true));
      toRetell.addAll(unshared);
      unshared.clear();
      retellAt = System.nanoTime() + SETTLING.toNanos();
    } else if (System.nanoTime() - retellAt >= 0) {
      toRetell.forEach(user -> toTell.put(user, true));
      toRetell.clear();
    }
  }

  private void mark() {
    var users = take(toMark, MARKS_AT_A_TIME);
    if (users.isEmpty()) return;
    users.forEach(toMark::remove);
    var online = onlineHere(users);
    var offline = users.stream().filter(user -> !online.contains(user)).collect(Collectors.toSet());
    try {
      users.removeAll(board.mark(online, offline));
    } catch (BackplaneException away) {
      unshared.addAll(users);
      wasAway = true;
    }
    users.forEach(user -> toTell.put(user, true));
  }

  private void tell() {
    var users = take(toTell.keySet(), TELLS_AT_A_TIME);
    if (users.isEmpty()) return;
    var toSpread =
        users.stream()
            .filter(user -> Boolean.TRUE.equals(toTell.remove(user)))
            .collect(Collectors.toSet());
    try {
      tell(users, toSpread);
    } catch (Refusal outage) {
      users.forEach(user -> toTell.merge(user, toSpread.contains(user), Boolean::logicalOr));
      throw outage;
    }
  }

  private void tell(Set<UserId> users, Set<UserId> toSpread) {
    var subjects =
        core.read(
            stores -> users.stream().flatMap(user -> Subject.read(stores, user).stream()).toList());
    var online = elsewhere.among(users);
    core.hub()
        .update(
            audience -> {
              for (var subject : subjects) {
                var user = subject.exposure().user();
                var presence =
                    online.contains(user)
                        ? Presence.online()
                        : audience.company().presence(user, subject.lastSeen().orElse(null));
                audience
                    .company()
                    .presenceChanged(subject.exposure(), subject.memberships(), presence);
                if (toSpread.contains(user)) {
                  relay.spread(
                      subject.addresses(), new Notice.PresenceMoved(user, presence.lastSeen()));
                }
              }
            });
  }

  private Set<UserId> onlineHere(Set<UserId> users) {
    return core.hub()
        .ask(
            audience ->
                users.stream().filter(audience.company()::isOnline).collect(Collectors.toSet()));
  }

  private static Set<UserId> take(Set<UserId> from, int limit) {
    return from.stream().limit(limit).collect(Collectors.toCollection(HashSet::new));
  }

  /** A user, and the conversations through which their presence is seen. */
  private record Subject(
      Exposure exposure, List<Membership> memberships, Optional<Instant> lastSeen) {
    /** Empty if there is no such conversation. */
    static Optional<Subject> read(Stores stores, UserId user) {
      var memberships =
          stores.seats(user).stream()
              .filter(seat -> Signals.areCarriedBy(seat.conversation()))
              .map(Seat::membership)
              .toList();
      if (memberships.isEmpty()) return Optional.empty();
      return Optional.of(
          new Subject(Regards.exposure(stores, user), memberships, Presences.stored(stores, user)));
    }

    Set<UUID> addresses() {
      return memberships.stream()
          .map(member -> member.conversationId().value())
          .collect(Collectors.toSet());
    }
  }
}
