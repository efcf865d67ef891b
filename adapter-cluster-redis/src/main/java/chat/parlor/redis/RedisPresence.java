package chat.parlor.redis;

import chat.parlor.application.cluster.BackplaneException;
import chat.parlor.application.cluster.PresenceBoard;
import chat.parlor.domain.user.UserId;
import io.lettuce.core.ScanArgs;
import io.lettuce.core.ScanCursor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The presence board. This node's true list is the one in memory, and Redis has a copy. Whatever
 * changes the copy is sent under the lock of that list, so the two change in the same order.
 */
final class RedisPresence implements PresenceBoard {
  private static final int MAX_TAKEN = 20_000;

  private final Line line;
  private final Pace pace;
  private final String ownKey;
  private final List<String> keys;
  private final Set<UserId> here = new HashSet<>();
  private final AtomicBoolean inDoubt = new AtomicBoolean();
  private long renewedAt;

  RedisPresence(Line line, String prefix, Pace pace) {
    this.line = line;
    this.pace = pace;
    ownKey = prefix + "online:" + UUID.randomUUID();
    keys = List.of(prefix + "leases", ownKey);
  }

  @Override
  public Set<UserId> mark(Set<UserId> online, Set<UserId> offline) {
    var changed = new HashSet<>(online);
    changed.addAll(offline);
    var answers = new ArrayList<CompletableFuture<List<byte[]>>>();
    synchronized (here) {
      here.addAll(online);
      offline.forEach(here::remove);
      Slices.of(changed).forEach(slice -> answers.add(copy(slice)));
    }
    var found = new HashSet<UserId>();
    answers.forEach(answer -> found.addAll(users(line.await(answer))));
    return found;
  }

  @Override
  public Set<UserId> elsewhere(Collection<UserId> users) {
    var found = new HashSet<UserId>();
    for (var slice : Slices.of(users)) {
      found.addAll(users(line.await(run(PresenceScripts.ELSEWHERE, slice))));
    }
    return found;
  }

  @Override
  public Set<UserId> allElsewhere() {
    var found = new HashSet<UserId>();
    for (String list : Line.texts(line.await(run(PresenceScripts.LIVING, List.of())))) {
      found.addAll(read(list));
    }
    return found;
  }

  @Override
  public Set<UserId> takeAbandoned() {
    var taken = new HashSet<UserId>();
    if (line.isOpen() && line.age().compareTo(pace.grace()) < 0) return taken;
    try {
      while (taken.size() < MAX_TAKEN) {
        var more = users(line.await(run(PresenceScripts.TAKE_ABANDONED, List.of(Slices.SIZE))));
        if (more.isEmpty()) break;
        taken.addAll(more);
      }
    } catch (BackplaneException e) {
      // Nobody else will be given those who were taken so far.
      if (taken.isEmpty()) throw e;
    }
    return taken;
  }

  /** Makes the copy right without emptying it, so that nobody seems offline meanwhile. */
  void restore() {
    inDoubt.set(false);
    renew();
    var users = read(ownKey);
    synchronized (here) {
      users.addAll(here);
    }
    for (var slice : Slices.of(users)) line.await(copy(slice), pace.silence());
  }

  /** Renews the lease if that is due, and mends the copy if that shows it to be wrong. */
  void check() {
    if (System.nanoTime() - renewedAt < pace.renewal().toNanos()) return;
    if (!renew() || inDoubt.get()) restore();
  }

  /** Once this has its answer, Redis has also taken all that was published. */
  void leave() {
    line.await(run(PresenceScripts.LEAVE, List.of()));
  }

  /** Whether the copy is whole. A loss of data, or being taken for dead, only makes it smaller. */
  private boolean renew() {
    renewedAt = System.nanoTime();
    CompletableFuture<List<byte[]>> answer;
    int size;
    synchronized (here) {
      size = here.size();
      answer = run(PresenceScripts.RENEW, List.of());
    }
    return Line.texts(line.await(answer, pace.silence())).equals(List.of(String.valueOf(size)));
  }

  /** Makes the copy agree about these users, and gives those of them who are online elsewhere. */
  private CompletableFuture<List<byte[]>> copy(List<UserId> users) {
    synchronized (here) {
      var online = users.stream().filter(here::contains).toList();
      var arguments = new ArrayList<Object>(List.of(online.size()));
      arguments.addAll(online);
      users.stream().filter(user -> !here.contains(user)).forEach(arguments::add);
      return run(PresenceScripts.MARK, arguments)
          .whenComplete(
              (answer, failure) -> {
                if (failure != null) inDoubt.set(true);
              });
    }
  }

  private Set<UserId> read(String list) {
    var users = new HashSet<UserId>();
    ScanCursor cursor = ScanCursor.INITIAL;
    while (!cursor.isFinished()) {
      var from = cursor;
      var page =
          line.await(
              line.send(redis -> redis.sscan(list, from, ScanArgs.Builder.limit(Slices.SIZE))));
      users.addAll(users(page.getValues()));
      cursor = page;
    }
    return users;
  }

  private CompletableFuture<List<byte[]>> run(String script, List<?> more) {
    var arguments = new ArrayList<Object>(List.of(pace.lease().toMillis()));
    arguments.addAll(more);
    return line.run(script, keys, arguments);
  }

  private static List<UserId> users(List<byte[]> ids) {
    return Line.texts(ids).stream().map(UUID::fromString).map(UserId::new).toList();
  }
}
