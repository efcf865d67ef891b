package chat.parlor.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import chat.parlor.application.cluster.BackplaneException;
import io.lettuce.core.RedisException;
import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.async.RedisAsyncCommands;
import io.lettuce.core.pubsub.RedisPubSubAdapter;
import io.lettuce.core.pubsub.StatefulRedisPubSubConnection;
import io.lettuce.core.pubsub.api.async.RedisPubSubAsyncCommands;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The two connections to Redis, while there are any: one for commands, and one that subscribes.
 * Each runs its commands in the order given. Sending never waits or throws, and nothing that was
 * sent outlives its connection. One thread at a time connects and disconnects.
 */
final class Line {
  /** How long a caller of the port waits for an answer. */
  private static final Duration PROMPT = Duration.ofMillis(750);

  private static final String CLOSED = "the connection is closed";

  private final Client client;
  private final Address address;
  private final Inbox inbox;
  private volatile @Nullable Pair pair;

  Line(Client client, Address address, Consumer<byte[]> receiver) {
    this.client = client;
    this.address = address;
    inbox = new Inbox(receiver);
  }

  void connect() {
    var commands = client.connect();
    try {
      var subscriber = client.connectSubscriber();
      subscriber.addListener(inbox);
      pair = new Pair(commands, subscriber, System.nanoTime());
    } catch (RuntimeException e) {
      commands.close();
      throw e;
    }
  }

  /** Fails whatever has not been answered. */
  void disconnect() {
    var old = pair;
    pair = null;
    if (old == null) return;
    old.commands().close();
    old.subscriber().close();
  }

  boolean isOpen() {
    var now = pair;
    return now != null && now.isOpen();
  }

  /** How long ago the present connections were made. */
  Duration age() {
    var now = pair;
    return now == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - now.madeAt());
  }

  <T> CompletableFuture<T> send(
      Function<RedisAsyncCommands<String, byte[]>, CompletionStage<T>> command) {
    return dispatch(now -> command.apply(now.commands().async()));
  }

  <T> CompletableFuture<T> sendAsSubscriber(
      Function<RedisPubSubAsyncCommands<String, byte[]>, CompletionStage<T>> command) {
    return dispatch(now -> command.apply(now.subscriber().async()));
  }

  /**
   * Runs a script that returns a list. The text goes along each time: it is short, and Redis may
   * forget a script at any moment.
   *
   * @param arguments bytes, or what is sent as its text
   */
  CompletableFuture<List<byte[]>> run(String script, List<String> keys, List<?> arguments) {
    var values =
        arguments.stream()
            .map(each -> each instanceof byte[] bytes ? bytes : each.toString().getBytes(UTF_8))
            .toArray(byte[][]::new);
    return send(
        redis ->
            redis.<List<byte[]>>eval(
                script, ScriptOutputType.MULTI, keys.toArray(String[]::new), values));
  }

  /** A script's answer, as text. */
  List<String> ask(String script, List<String> keys, List<?> arguments) {
    return texts(await(run(script, keys, arguments)));
  }

  <T> T await(CompletableFuture<T> answer) {
    return await(answer, PROMPT);
  }

  <T> T await(CompletableFuture<T> answer, Duration patience) {
    try {
      return answer.get(patience.toNanos(), NANOSECONDS);
    } catch (ExecutionException | CancellationException e) {
      throw failure(e);
    } catch (TimeoutException e) {
      throw unavailable("no answer within " + patience.toMillis() + " ms");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw unavailable("the wait was interrupted");
    }
  }

  /** It carries no cause, since Redis quotes the arguments of a command that it does not know. */
  BackplaneException failure(Throwable thrown) {
    var root = thrown;
    while (root.getCause() != null) root = root.getCause();
    if (root instanceof BackplaneException known) return known;
    if (root instanceof CancellationException) return unavailable(CLOSED);
    String reason = root.getMessage() == null ? root.toString() : root.getMessage();
    return unavailable(reason.replaceFirst("(?s),? with args beginning.*", ""));
  }

  static List<String> texts(List<byte[]> values) {
    return values.stream().map(value -> new String(value, UTF_8)).toList();
  }

  private <T> CompletableFuture<T> dispatch(Function<Pair, CompletionStage<T>> command) {
    var now = pair;
    if (now == null || !now.isOpen()) return CompletableFuture.failedFuture(unavailable(CLOSED));
    try {
      return command.apply(now).toCompletableFuture();
    } catch (RedisException e) {
      return CompletableFuture.failedFuture(failure(e));
    }
  }

  private BackplaneException unavailable(String reason) {
    return new BackplaneException(address + " is unavailable (" + reason + ").", null);
  }

  private record Pair(
      StatefulRedisConnection<String, byte[]> commands,
      StatefulRedisPubSubConnection<String, byte[]> subscriber,
      long madeAt) {
    boolean isOpen() {
      return commands.isOpen() && subscriber.isOpen();
    }
  }

  private static final class Inbox extends RedisPubSubAdapter<String, byte[]> {
    private final Consumer<byte[]> receiver;

    Inbox(Consumer<byte[]> receiver) {
      this.receiver = receiver;
    }

    // Successive connections may be served by different threads.
    @Override
    public synchronized void message(String channel, byte[] packet) {
      receiver.accept(packet);
    }
  }
}
