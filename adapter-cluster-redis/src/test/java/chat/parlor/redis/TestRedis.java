package chat.parlor.redis;

import chat.parlor.testkit.internal.Waits;
import io.lettuce.core.RedisClient;
import io.lettuce.core.api.sync.RedisCommands;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import redis.embedded.core.ExecutableProvider;

/** A real Redis on loopback that stores nothing. After a kill it starts on the same port. */
final class TestRedis implements AutoCloseable {
  final int port = freePort();

  private final Path folder;
  private final List<String> command = new ArrayList<>();
  private Process process;
  private RedisClient inspector;

  TestRedis(Path folder, String... options) {
    this.folder = folder;
    try {
      command.add(ExecutableProvider.newJarResourceProvider(folder.toFile()).get().getPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    command.addAll(List.of("--bind", "127.0.0.1", "--port", "" + port, "--save", ""));
    command.addAll(List.of(options));
  }

  static int freePort() {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  TestRedis start() {
    var log = folder.resolve("redis.log");
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    try {
      process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Waits.until(() -> Files.readString(log).contains("Ready to accept"));
    return this;
  }

  String url() {
    return "redis://127.0.0.1:" + port;
  }

  /** Runs commands as an operator would. */
  <T> T inspect(Function<RedisCommands<String, String>, T> commands) {
    if (inspector == null) inspector = RedisClient.create(url());
    try (var connection = inspector.connect()) {
      return commands.apply(connection.sync());
    }
  }

  void kill() {
    if (process != null) process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    if (inspector != null) inspector.shutdown();
    kill();
  }
}
