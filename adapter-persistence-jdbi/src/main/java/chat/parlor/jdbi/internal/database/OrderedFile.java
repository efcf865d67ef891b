package chat.parlor.jdbi.internal.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.jspecify.annotations.Nullable;

/**
 * H2's database file, written in an order that outlasts a power loss.
 *
 * <p>H2 writes a commit as one chunk, and at times then points the file's header at it. Its
 * recovery takes a chunk for whole if it has its footer, and falls back to an older state than it
 * should if the header points at no chunk. But between two syncs a disk writes in any order. So
 * here a footer is written only once its chunk is on disk, and a header only once that footer is.
 *
 * <p>This also keeps the disk within one version of H2, which reuses the space of older ones.
 */
final class OrderedFile extends FileBaseDefault {
  private static final int FOOTER_BYTES = 128;

  private final FileChannel file;

  OrderedFile(FileChannel file) {
    this.file = file;
  }

  /** H2 hands over the whole header, or a whole chunk, in one call. */
  @Override
  public synchronized int write(ByteBuffer source, long position) throws IOException {
    int length = source.remaining();
    if (position == 0) {
      file.force(false);
      writeFully(source, position);
    } else {
      writeChunk(source, position);
    }
    return length;
  }

  /** The footer's place is blanked, not left out: the system would read a block to write a part. */
  private void writeChunk(ByteBuffer chunk, long position) throws IOException {
    long footerPosition = position + chunk.remaining() - FOOTER_BYTES;
    int footerIndex = chunk.limit() - FOOTER_BYTES;
    byte[] footer = new byte[FOOTER_BYTES];
    chunk.get(footerIndex, footer).put(footerIndex, new byte[FOOTER_BYTES]);
    try {
      writeFully(chunk, position);
    } finally {
      chunk.put(footerIndex, footer);
    }
    file.force(false);
    writeFully(ByteBuffer.wrap(footer), footerPosition);
  }

  private void writeFully(ByteBuffer source, long position) throws IOException {
    long next = position;
    while (source.hasRemaining()) next += file.write(source, next);
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // A read must not wait for a sync.
  public int read(ByteBuffer target, long position) throws IOException {
    return file.read(target, position);
  }

  @Override
  public void force(boolean metaData) throws IOException {
    file.force(metaData);
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
    return file.tryLock(position, size, shared);
  }

  @Override
  protected void implTruncate(long size) throws IOException {
    file.truncate(size);
  }

  @Override
  protected void implCloseChannel() throws IOException {
    file.close();
  }
}
