package chat.parlor.bootstrap.internal.backup;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Optional;

/** A connection to the server that is running on a data directory. */
public final class RunningServer implements Closeable {
  private final SocketChannel channel;

  private RunningServer(SocketChannel channel) {
    this.channel = channel;
  }

  /** Empty if there is no socket, or only one that a dead server has left. */
  public static Optional<RunningServer> on(Path dataDirectory) throws IOException {
    var file = new SocketFile(dataDirectory);
    if (!file.exists()) return Optional.empty();
    try {
      return Optional.of(new RunningServer(file.use(SocketChannel::open)));
    } catch (ConnectException nobodyListens) {
      return Optional.empty();
    }
  }

  /** The bytes of a new archive, which is asked for at the first read. */
  public InputStream backup(ArchiveProgress progress) {
    return new Download(progress);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private final class Download extends InputStream {
    private final DataInputStream frames =
        new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel), 1 << 16));
    private final ArchiveProgress progress;
    private boolean asked;
    private boolean ended;
    private int left;

    Download(ArchiveProgress progress) {
      this.progress = progress;
    }

    @Override
    public int read() throws IOException {
      var one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        if (!asked) channel.write(ByteBuffer.wrap(new byte[] {Frame.BACK_UP}));
        asked = true;
        while (left == 0 && !ended) nextFrame();
        if (ended) return -1;
        int count = Math.min(length, left);
        frames.readFully(into, offset, count);
        left -= count;
        return count;
      } catch (EOFException | SocketException cut) {
        throw new ArchiveException(
            "The server broke off: it was stopped, or this command kept it waiting too long.");
      }
    }

    private void nextFrame() throws IOException {
      switch (frames.readByte()) {
        case Frame.DATA -> left = frames.readInt();
        case Frame.PROGRESS -> report(frames.readUTF(), frames.readLong(), frames.readLong());
        case Frame.END -> ended = true;
        case Frame.FAILED -> throw new ArchiveException(frames.readUTF());
        default -> throw new ArchiveException("The server's answer is unknown. Use its own jar.");
      }
    }

    /** A newer server may have steps that this release has not. */
    private void report(String name, long done, long total) {
      for (var step : Step.values()) {
        if (step.name().equals(name)) progress.advanced(step, done, total);
      }
    }
  }
}
