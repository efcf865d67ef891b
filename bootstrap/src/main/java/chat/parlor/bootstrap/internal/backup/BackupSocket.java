package chat.parlor.bootstrap.internal.backup;

import chat.parlor.jdbi.Archive;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.backup.ArchiveOptions;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;

/** Gives backups, one at a time, through the socket in the data directory. */
public final class BackupSocket implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(BackupSocket.class.getName());
  private static final long STOP_MILLIS = 2_000;

  private final SocketFile file;
  private final JdbiStorage storage;
  private final ArchiveOptions options;
  private final Duration patience;
  private final ServerSocketChannel listener;
  private final Set<SocketChannel> callers = ConcurrentHashMap.newKeySet();
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final Semaphore turn = new Semaphore(1);

  BackupSocket(Path dataDirectory, JdbiStorage storage, ArchiveOptions options, Duration patience)
      throws IOException {
    this.storage = storage;
    this.options = options;
    this.patience = patience;
    file = new SocketFile(dataDirectory);
    file.makeFolder();
    // This server has H2's lock, so a socket that is there was left by one that died.
    file.delete();
    listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      file.use(listener::bind);
    } catch (IOException failure) {
      listener.close();
      throw failure;
    }
    start(this::accept);
  }

  /**
   * Listens, once a Parlor has opened the storage, until it is closed, which must be before that
   * Parlor is. A server that cannot have the socket says so, and runs without it.
   */
  public static AutoCloseable in(Path dataDirectory, JdbiStorage storage, ArchiveOptions options) {
    try {
      return new BackupSocket(dataDirectory, storage, options, Duration.ofSeconds(30));
    } catch (IOException | UnsupportedOperationException failure) {
      LOG.log(
          Level.WARNING,
          "A backup will need this server stopped: the socket in {0} cannot be made. {1}",
          dataDirectory,
          failure.toString());
      return () -> {};
    }
  }

  /** Cuts off a backup that is under way, which then fails at its next write, and waits for it. */
  @Override
  public void close() throws IOException {
    listener.close();
    file.delete();
    for (var caller : callers) caller.close();
    try {
      for (var thread : threads) thread.join(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void accept() {
    while (listener.isOpen()) {
      try {
        var caller = listener.accept();
        callers.add(caller);
        if (!listener.isOpen()) caller.close(); // Too late for close() to have seen it.
        start(() -> serve(caller));
      } catch (IOException failure) {
        // Unless it is closed, the process has run out of file descriptors, which may pass.
        if (listener.isOpen()) LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      }
    }
  }

  private void serve(SocketChannel caller) {
    try (caller) {
      var request = ByteBuffer.allocate(1);
      // A restore connects only to learn that a server is here.
      if (caller.read(request) < 0 || !listener.isOpen()) return;
      try (var answer = new Answer(caller, patience)) {
        if (request.get(0) != Frame.BACK_UP) {
          answer.fail("The server does not know this request. Use its own jar.");
        } else if (turn.tryAcquire()) {
          backUp(answer);
        } else {
          answer.fail("The server is already making a backup.");
        }
      }
    } catch (IOException gone) {
      LOG.log(Level.DEBUG, "The backup command has gone.");
    } finally {
      callers.remove(caller);
    }
  }

  private void backUp(Answer answer) throws IOException {
    try {
      try {
        Archive.write(storage, answer, options.withProgress(answer));
      } finally {
        turn.release();
      }
      answer.end();
    } catch (IOException | RuntimeException failure) {
      String reason = Reasons.of(failure);
      LOG.log(Level.WARNING, "A backup did not finish. {0}", reason);
      answer.fail(reason);
    }
  }

  private void start(Runnable work) {
    threads.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
    var thread = new Thread(work, "parlor-backup");
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }
}
