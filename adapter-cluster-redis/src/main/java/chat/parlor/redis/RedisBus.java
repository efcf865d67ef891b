package chat.parlor.redis;

import chat.parlor.application.cluster.Bus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** The bus, on Redis's publish and subscribe. */
final class RedisBus implements Bus {
  /** How much may wait for Redis to take it. Past that, packets are dropped. */
  static final int MAX_UNSENT_BYTES = 16 << 20;

  // What a command weighs in memory beside its packet, roughly. It also bounds their number, so
  // that packets cannot crowd other commands out of the connection's queue.
  private static final int COMMAND_BYTES = 512;
  private static final int CHANNEL_BYTES = 128;

  private static final String PUBLISH =
      """
      for i = 2, #ARGV do redis.call('PUBLISH', ARGV[i], ARGV[1]) end
      return {}
      """;

  private final Line line;
  private final String prefix;
  private final Semaphore room = new Semaphore(MAX_UNSENT_BYTES);
  private final Set<String> wanted = new HashSet<>();
  private final AtomicBoolean inDoubt = new AtomicBoolean();

  RedisBus(Line line, String prefix) {
    this.line = line;
    this.prefix = prefix;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A packet may be lost.
  public void publish(Collection<String> channels, byte[] packet) {
    if (!line.isOpen()) return;
    for (var slice : Slices.of(channels)) {
      int weight = packet.length + COMMAND_BYTES + slice.size() * CHANNEL_BYTES;
      if (!room.tryAcquire(weight)) return;
      send(slice, packet).whenComplete((answer, failure) -> room.release(weight));
    }
  }

  @Override
  public synchronized CompletionStage<?> listen(Collection<String> channels) {
    wanted.addAll(channels);
    return subscribe(channels)
        .exceptionally(
            failure -> {
              inDoubt.set(true);
              throw line.failure(failure);
            });
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // At worst, packets come that nobody wants.
  public synchronized void ignore(Collection<String> channels) {
    channels.forEach(wanted::remove);
    for (var slice : Slices.of(channels)) {
      line.sendAsSubscriber(redis -> redis.unsubscribe(named(slice)));
    }
  }

  /** Subscribes to all that is wanted, as a new connection must. */
  void restore(Duration patience) {
    inDoubt.set(false);
    for (var slice : Slices.of(allWanted())) line.await(subscribeIfWanted(slice), patience);
  }

  /** Throws unless the subscriber's connection answers, and has all that is wanted. */
  void check(Duration patience) {
    line.await(line.sendAsSubscriber(redis -> redis.ping()), patience);
    if (inDoubt.get()) restore(patience);
  }

  private CompletableFuture<?> send(List<String> channels, byte[] packet) {
    if (channels.size() == 1) {
      return line.send(redis -> redis.publish(prefix + channels.get(0), packet));
    }
    var arguments = new ArrayList<Object>();
    arguments.add(packet);
    arguments.addAll(List.of(named(channels)));
    return line.run(PUBLISH, List.of(), arguments);
  }

  private synchronized List<String> allWanted() {
    return List.copyOf(wanted);
  }

  private synchronized CompletableFuture<Void> subscribeIfWanted(List<String> channels) {
    return subscribe(channels.stream().filter(wanted::contains).toList());
  }

  private CompletableFuture<Void> subscribe(Collection<String> channels) {
    var answers = new ArrayList<CompletableFuture<?>>();
    for (var slice : Slices.of(channels)) {
      answers.add(line.sendAsSubscriber(redis -> redis.subscribe(named(slice))));
    }
    // Redis confirms each channel, and Lettuce may credit that to a later command than the one that
    // asked. The answer to a ping cannot come early.
    answers.add(line.sendAsSubscriber(redis -> redis.ping()));
    return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new));
  }

  private String[] named(List<String> channels) {
    return channels.stream().map(channel -> prefix + channel).toArray(String[]::new);
  }
}
