package chat.parlor.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import redis.embedded.RedisServer;
import redis.embedded.core.ExecutableProvider;

/** A real Redis on loopback that stores nothing. It also stops when this JVM does. */
final class Redis implements AutoCloseable {
  private final RedisServer server;

  Redis(Path directory) {
    try {
      server =
          RedisServer.newRedisServer()
              .executableProvider(ExecutableProvider.newJarResourceProvider(directory.toFile()))
              .bind("127.0.0.1")
              .port(freePort())
              .setting("save \"\"")
              .build();
      server.start();
    } catch (IOException e) {
      throw new UncheckedIOException("Redis did not start.", e);
    }
  }

  String url() {
    return "redis://127.0.0.1:" + server.ports().get(0);
  }

  @Override
  public void close() {
    try {
      server.stop();
    } catch (IOException e) {
      throw new UncheckedIOException("Redis did not stop.", e);
    }
  }

  private static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
