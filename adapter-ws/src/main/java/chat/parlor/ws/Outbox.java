package chat.parlor.ws;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IteratingCallback;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.jspecify.annotations.Nullable;

/**
 * All that one socket has yet to write. It never blocks. One write is under way at a time, and the
 * next takes what has gathered meanwhile. Frames wait here and not in Jetty, so that they can be
 * counted, and dropped when the reader is too slow.
 */
final class Outbox {
  private static final int MAX_UNSENT_BYTES = 4 << 20;

  // What Jetty has cannot be taken back, and a close frame must wait behind it.
  private static final int MAX_WRITE_BYTES = 128 << 10;

  private final Consumer<List<Outgoing>> onWritten;
  private final Runnable onBroken;
  private final AtomicLong queuedByAll;
  private final ArrayDeque<Outgoing> queue = new ArrayDeque<>();
  private long queuedBytes;
  private long writingBytes;
  private @Nullable Closing closing;
  private volatile @Nullable Writer writer;

  /** {@code queuedByAll} sums the bytes that wait in all outboxes of one server. */
  Outbox(AtomicLong queuedByAll, Consumer<List<Outgoing>> onWritten, Runnable onBroken) {
    this.queuedByAll = queuedByAll;
    this.onWritten = onWritten;
    this.onBroken = onBroken;
  }

  /** Starts writing. Until then frames only gather. */
  void open(CoreSession session) {
    writer = new Writer(session);
    write();
  }

  /**
   * Queues frames, unless it is closed.
   *
   * @return false if they were too many, in which case it dropped its queue and closed as too slow
   */
  boolean offer(List<Outgoing> frames) {
    boolean fits;
    synchronized (this) {
      if (closing != null) return true;
      long bytes = 0;
      for (Outgoing frame : frames) bytes += frame.size();
      fits = writingBytes + queuedBytes + bytes <= MAX_UNSENT_BYTES;
      if (fits) {
        queue.addAll(frames);
        countAsQueued(bytes);
      } else {
        drop();
      }
    }
    write();
    return fits;
  }

  /** Drops what waits and takes no more. If a close frame follows, it says "too slow". */
  synchronized void drop() {
    closing = Closing.TOO_SLOW;
    queue.clear();
    countAsQueued(-queuedBytes);
  }

  synchronized long queuedBytes() {
    return queuedBytes;
  }

  /** Takes no more, and follows what is queued with a close frame. The first reason stands. */
  void close(Closing why) {
    synchronized (this) {
      if (closing == null) closing = why;
    }
    write();
  }

  private void write() {
    Writer opened = writer;
    if (opened != null) opened.iterate();
  }

  /** The next write. The one before it is done. */
  private synchronized List<Outgoing> take() {
    writingBytes = 0;
    if (queue.isEmpty()) return List.of();
    var frames = new ArrayList<Outgoing>();
    while (writingBytes < MAX_WRITE_BYTES && !queue.isEmpty()) {
      Outgoing frame = queue.remove();
      frames.add(frame);
      writingBytes += frame.size();
    }
    countAsQueued(-writingBytes);
    return frames;
  }

  private void countAsQueued(long bytes) {
    queuedBytes += bytes;
    queuedByAll.addAndGet(bytes);
  }

  private synchronized @Nullable Closing closingIfDrained() {
    return queue.isEmpty() ? closing : null;
  }

  /** Jetty runs {@code process} on one thread at a time, and again after each write. */
  private final class Writer extends IteratingCallback {
    private final CoreSession session;
    private List<Outgoing> writing = List.of();

    Writer(CoreSession session) {
      this.session = session;
    }

    @Override
    protected Action process() {
      if (!writing.isEmpty()) onWritten.accept(writing);
      writing = take();
      if (!writing.isEmpty()) {
        sendTogether(writing);
        return Action.SCHEDULED;
      }
      Closing why = closingIfDrained();
      if (why == null) return Action.IDLE;
      if (session.isOutputOpen()) session.close(why.status(), Callback.NOOP);
      return Action.SUCCEEDED;
    }

    /** A batched frame succeeds once it is buffered. Only the last tells that all are written. */
    private void sendTogether(List<Outgoing> frames) {
      int last = frames.size() - 1;
      for (int i = 0; i < last; i++) {
        session.sendFrame(frames.get(i).toFrame(), Callback.NOOP, true);
      }
      session.sendFrame(frames.get(last).toFrame(), this, false);
    }

    @Override
    protected void onCompleteFailure(Throwable cause) {
      onBroken.run();
    }
  }
}
