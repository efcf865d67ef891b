package chat.parlor.application.media;

import chat.parlor.domain.file.UploadId;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * Port: where the bytes of files are kept. All nodes on one database need the same.
 *
 * <p>Any number of threads call it, but never the writer. No call holds a whole file in memory, and
 * no exception holds a credential or a signed URL. Parlor never closes it.
 */
public interface Media {
  /**
   * Stores the next {@code size} bytes of a stream under a key that is new, and returns once they
   * are durable. It fails if there are fewer, and may then leave a part, which {@link #list} shows.
   * What the stream throws comes out as it is. It does not close the stream.
   */
  void write(MediaKey key, InputStream bytes, long size) throws IOException;

  /**
   * Opens a stretch of a copy, of at least one byte and within its size.
   *
   * @throws java.nio.file.NoSuchFileException if there is no such copy
   */
  InputStream read(MediaKey key, long offset, long length) throws IOException;

  /** Every copy that there is of an upload, whole or not. */
  List<MediaKey> list(UploadId upload) throws IOException;

  /** Erases a copy for good, if it exists. */
  void delete(MediaKey key) throws IOException;

  /** Present if clients can reach this store themselves. If not, the bytes pass through Parlor. */
  default Optional<Presigner> presigner() {
    return Optional.empty();
  }
}
