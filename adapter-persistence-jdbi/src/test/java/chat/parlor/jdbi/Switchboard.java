package chat.parlor.jdbi;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.cluster.BackplaneException;
import chat.parlor.application.cluster.Bus;
import chat.parlor.application.cluster.PresenceBoard;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A backplane in memory, whose packets a test can lose, hold back, shuffle and repeat. */
final class Switchboard implements Backplane {
  private final List<Line> lines = new ArrayList<>();
  private final List<Runnable> held = new ArrayList<>();
  private final Set<UserId> abandoned = new HashSet<>();
  private Predicate<byte[]> loses = packet -> false;
  private boolean isHolding;
  private boolean isUp = true;

  @Override
  public synchronized Link open(String site, Consumer<byte[]> receiver) {
    var line = new Line(receiver);
    lines.add(line);
    return line;
  }

  synchronized void lose(Predicate<byte[]> whether) {
    loses = whether;
  }

  synchronized void setUp(boolean value) {
    isUp = value;
  }

  synchronized void hold() {
    isHolding = true;
  }

  synchronized int heldCount() {
    return held.size();
  }

  /** Delivers what was held, last first and each twice. */
  synchronized void releaseBackwards() {
    isHolding = false;
    Collections.reverse(held);
    held.forEach(Runnable::run);
    held.forEach(Runnable::run);
    held.clear();
  }

  /** The channels of the node that joined at this place. */
  synchronized Set<String> channelsOf(int node) {
    return Set.copyOf(lines.get(node).channels);
  }

  synchronized void deliver(int node, byte[] packet) {
    lines.get(node).receiver.accept(packet);
  }

  private <T> T whileUp(Supplier<T> work) {
    synchronized (this) {
      if (!isUp) throw new BackplaneException("The switchboard is down.", null);
      return work.get();
    }
  }

  private final class Line implements Link, Bus, PresenceBoard {
    final Consumer<byte[]> receiver;
    final Set<String> channels = new HashSet<>();
    final Set<UserId> here = new HashSet<>();

    Line(Consumer<byte[]> receiver) {
      this.receiver = receiver;
    }

    @Override
    public Bus bus() {
      return this;
    }

    @Override
    public PresenceBoard presence() {
      return this;
    }

    /** Its buckets are always empty, which tells them from a node's own. */
    @Override
    public RateLimiter rateLimiter() {
      return (limit, client, rate, cost) ->
          whileUp(() -> new RateLimiter.Level(0, rate.period(), rate.period()));
    }

    @Override
    public AttemptCounter attemptCounter() {
      throw new UnsupportedOperationException("These tests have no accounts.");
    }

    @Override
    public boolean isUp() {
      synchronized (Switchboard.this) {
        return isUp;
      }
    }

    @Override
    public void publish(Collection<String> to, byte[] packet) {
      synchronized (Switchboard.this) {
        for (var line : lines) {
          for (String channel : to) {
            if (!isUp || !line.channels.contains(channel) || loses.test(packet)) continue;
            if (!isHolding || line == this) {
              line.receiver.accept(packet);
            } else {
              held.add(() -> line.receiver.accept(packet));
            }
          }
        }
      }
    }

    @Override
    public CompletionStage<?> listen(Collection<String> wanted) {
      synchronized (Switchboard.this) {
        return CompletableFuture.completedFuture(channels.addAll(wanted));
      }
    }

    @Override
    public void ignore(Collection<String> unwanted) {
      synchronized (Switchboard.this) {
        unwanted.forEach(channels::remove);
      }
    }

    @Override
    public Set<UserId> mark(Set<UserId> online, Set<UserId> offline) {
      synchronized (Switchboard.this) {
        here.addAll(online);
        here.removeAll(offline);
        return elsewhere(Stream.concat(online.stream(), offline.stream()).toList());
      }
    }

    @Override
    public Set<UserId> elsewhere(Collection<UserId> users) {
      return allElsewhere().stream().filter(users::contains).collect(Collectors.toSet());
    }

    @Override
    public Set<UserId> allElsewhere() {
      return whileUp(
          () ->
              lines.stream()
                  .filter(line -> line != this)
                  .flatMap(line -> line.here.stream())
                  .collect(Collectors.toSet()));
    }

    @Override
    public Set<UserId> takeAbandoned() {
      return whileUp(
          () -> {
            var taken = Set.copyOf(abandoned);
            abandoned.clear();
            return taken;
          });
    }

    @Override
    public void close() {
      synchronized (Switchboard.this) {
        channels.clear();
        abandoned.addAll(here);
        here.clear();
      }
    }
  }
}
