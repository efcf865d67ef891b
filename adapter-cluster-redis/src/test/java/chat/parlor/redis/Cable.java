package chat.parlor.redis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Carries connections to a port on loopback, and can make them fall silent without a close. */
final class Cable implements AutoCloseable {
  private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Strand> strands = new CopyOnWriteArrayList<>();
  private final AtomicLong bytesSent = new AtomicLong();
  private volatile boolean cut;

  Cable(int port) throws IOException {
    inBackground(
        () -> {
          while (true) {
            var near = entrance.accept();
            var strand = new Strand(near, new Socket(InetAddress.getLoopbackAddress(), port));
            strands.add(strand);
            strand.silent = cut;
            inBackground(() -> strand.carry(strand.near, strand.far));
            inBackground(() -> strand.carry(strand.far, strand.near));
          }
        });
  }

  String url() {
    return "redis://127.0.0.1:" + entrance.getLocalPort();
  }

  /** Silences every connection for good, and new ones until {@link #mend}. */
  void cut() {
    cut = true;
    strands.forEach(strand -> strand.silent = true);
  }

  /** Silences one connection, by the order in which they were made. */
  void cut(int connection) {
    strands.get(connection).silent = true;
  }

  void mend() {
    cut = false;
  }

  int connectionsMade() {
    return strands.size();
  }

  /** All that clients have written, whether it was carried or not. */
  long bytesSent() {
    return bytesSent.get();
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    strands.forEach(Strand::close);
  }

  private static void inBackground(Work work) {
    var thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // That is how each of these loops ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private interface Work {
    void run() throws IOException;
  }

  private final class Strand {
    private final Socket near;
    private final Socket far;
    private volatile boolean silent;

    Strand(Socket near, Socket far) throws IOException {
      this.near = near;
      this.far = far;
      near.setTcpNoDelay(true);
      far.setTcpNoDelay(true);
    }

    void carry(Socket from, Socket to) throws IOException {
      var buffer = new byte[65_536];
      try {
        for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
          if (from == near) bytesSent.addAndGet(count);
          if (!silent) to.getOutputStream().write(buffer, 0, count);
        }
      } finally {
        if (!silent) close();
      }
    }

    void close() {
      try {
        near.close();
        far.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
