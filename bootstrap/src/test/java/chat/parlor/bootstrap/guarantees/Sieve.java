package chat.parlor.bootstrap.guarantees;

import static chat.parlor.bootstrap.fixture.Polling.within;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import chat.parlor.bootstrap.fixture.ServerProcess;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Stands between one node and Redis. It can lose a chosen packet, and knows what the node got. */
final class Sieve implements AutoCloseable {
  /** Has a number for its answer, as publishing has. */
  private static final String NOTHING = "*2\r\n$6\r\nEXISTS\r\n$7\r\nnothing\r\n";

  private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final AtomicReference<String> doomed = new AtomicReference<>();
  private final AtomicInteger refusals = new AtomicInteger();
  private final StringBuffer received = new StringBuffer();

  Sieve(int redisPort) throws IOException {
    inBackground(
        () -> {
          while (true) {
            var node = entrance.accept();
            if (refusals.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
              node.close();
            } else {
              inBackground(() -> serve(node, redisPort));
            }
          }
        });
  }

  int port() {
    return entrance.getLocalPort();
  }

  /** Loses the next packet from the node that holds this ASCII text. */
  void lose(String text) {
    doomed.set(text);
  }

  /** Turns away the node's next attempts to connect. */
  void refuse(int attempts) {
    refusals.set(attempts);
  }

  boolean hasLostIt() {
    return doomed.get() == null;
  }

  boolean hasPassedToTheNode(String text) {
    return received.indexOf(text) >= 0;
  }

  /** Waits for Redis to confirm that the node listens for a conversation that is new to it. */
  void awaitListeningFor(String conversation) {
    within(ServerProcess.PATIENCE).until(() -> hasPassedToTheNode(conversation));
  }

  /** The connections end with Redis. */
  @Override
  public void close() throws IOException {
    entrance.close();
  }

  private void serve(Socket node, int redisPort) throws IOException {
    try (node;
        var redis = new Socket(InetAddress.getLoopbackAddress(), redisPort)) {
      node.setTcpNoDelay(true);
      redis.setTcpNoDelay(true);
      inBackground(() -> passBack(redis, node));
      var commands = new BufferedInputStream(node.getInputStream());
      while (true) {
        String command = readCommand(commands);
        String text = doomed.get();
        boolean lost = text != null && command.contains(text) && doomed.compareAndSet(text, null);
        redis.getOutputStream().write((lost ? NOTHING : command).getBytes(ISO_8859_1));
      }
    }
  }

  private void passBack(Socket redis, Socket node) throws IOException {
    try (node) {
      var buffer = new byte[65_536];
      for (int count; (count = redis.getInputStream().read(buffer)) >= 0; ) {
        received.append(new String(buffer, 0, count, ISO_8859_1));
        node.getOutputStream().write(buffer, 0, count);
      }
    }
  }

  /** A command is a count of strings, and each of those a length and its bytes. */
  private static String readCommand(InputStream in) throws IOException {
    var command = new StringBuilder();
    for (int strings = readNumber(in, command); strings > 0; strings--) {
      int length = readNumber(in, command);
      command.append(new String(in.readNBytes(length + 2), ISO_8859_1));
    }
    return command.toString();
  }

  private static int readNumber(InputStream in, StringBuilder command) throws IOException {
    int start = command.length();
    for (int next = 0; next != '\n'; command.append((char) next)) {
      next = in.read();
      if (next < 0) throw new EOFException();
    }
    return Integer.parseInt(command.substring(start + 1).strip());
  }

  private static void inBackground(Work work) {
    Site.inBackground(
        () -> {
          try {
            work.run();
          } catch (IOException closed) {
            // That is how each of these loops ends.
          }
        });
  }

  private interface Work {
    void run() throws IOException;
  }
}
