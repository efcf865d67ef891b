package chat.parlor.bootstrap.internal.backup;

import chat.parlor.jdbi.backup.ArchiveProgress;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;

/**
 * The server's side of one connection. It gives up on a command that stops reading, which would
 * otherwise keep a snapshot open while H2's file grew.
 */
final class Answer extends OutputStream implements ArchiveProgress {
  /** Closing a channel does not wake its selector, so the wait is taken in pieces. */
  private static final long NAP_MILLIS = 100;

  private static final int LONGEST_REASON = 4_000;

  private final SocketChannel channel;
  private final Duration patience;
  private final Selector selector;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final DataOutputStream frame = new DataOutputStream(pending);

  Answer(SocketChannel channel, Duration patience) throws IOException {
    this.channel = channel;
    this.patience = patience;
    channel.configureBlocking(false);
    selector = Selector.open();
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    frame.write(Frame.DATA);
    frame.writeInt(length);
    frame.write(bytes, offset, length);
    send();
  }

  @Override
  public void advanced(Step step, long done, long total) {
    try {
      frame.write(Frame.PROGRESS);
      frame.writeUTF(step.name());
      frame.writeLong(done);
      frame.writeLong(total);
      send();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void end() throws IOException {
    frame.write(Frame.END);
    send();
  }

  void fail(String reason) throws IOException {
    frame.write(Frame.FAILED);
    frame.writeUTF(reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
    send();
  }

  @Override
  public void close() throws IOException {
    selector.close();
  }

  private void send() throws IOException {
    var bytes = ByteBuffer.wrap(pending.toByteArray());
    pending.reset();
    long start = System.nanoTime();
    for (channel.write(bytes); bytes.hasRemaining(); channel.write(bytes)) {
      if (System.nanoTime() - start > patience.toNanos()) {
        channel.close();
        throw new IOException("The command stopped reading.");
      }
      channel.register(selector, SelectionKey.OP_WRITE);
      selector.select(ready -> {}, NAP_MILLIS);
    }
  }
}
