package chat.parlor.testkit.internal.standin;

import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.media.DirectoryMedia;
import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.application.media.Presigner;
import chat.parlor.domain.file.UploadId;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A site's media: a real directory, which a test can look into, put out of order, or open to
 * clients as a bucket is.
 */
public final class Cellar implements Media, Presigner {
  private final Media media;
  private final AtomicInteger refused = new AtomicInteger();
  private volatile boolean direct;
  private volatile boolean broken;
  private volatile Runnable afterCopy = () -> {};

  public Cellar(Path directory) {
    media = DirectoryMedia.in(directory);
  }

  public void openToClients() {
    direct = true;
  }

  public void breakDown() {
    refused.set(0);
    broken = true;
  }

  /** How many calls have failed since it broke down. */
  public int refused() {
    return refused.get();
  }

  public void afterEachCopy(Runnable action) {
    afterCopy = action;
  }

  public void repair() {
    broken = false;
  }

  public void reset() {
    direct = false;
    broken = false;
    afterCopy = () -> {};
  }

  /** What a client's {@code PUT} to a presigned URL does. */
  public void put(UploadTicket ticket, byte[] bytes) {
    var key = new MediaKey(ticket.id(), ticket.url().getQuery());
    try {
      media.delete(key);
      media.write(key, new ByteArrayInputStream(bytes), bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** How many copies of an upload are on disk. */
  public int copies(UploadId upload) {
    try {
      return media.list(upload).size();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void write(MediaKey key, InputStream bytes, long size) throws IOException {
    working().write(key, bytes, size);
  }

  @Override
  public InputStream read(MediaKey key, long offset, long length) throws IOException {
    return working().read(key, offset, length);
  }

  @Override
  public List<MediaKey> list(UploadId upload) throws IOException {
    return working().list(upload);
  }

  @Override
  public void delete(MediaKey key) throws IOException {
    working().delete(key);
  }

  @Override
  public Optional<Presigner> presigner() {
    return direct ? Optional.of(this) : Optional.empty();
  }

  @Override
  public URI uploadUrl(MediaKey key, String contentType, long size, Duration life) {
    return URI.create("cellar:/" + key.upload() + "?" + key.copy());
  }

  @Override
  public URI downloadUrl(MediaKey key, String contentType, String disposition, Duration life) {
    return uploadUrl(key, contentType, 0, life);
  }

  @Override
  public OptionalLong copy(MediaKey source, MediaKey target) throws IOException {
    byte[] bytes;
    try (var stream = read(source, 0, Long.MAX_VALUE)) {
      bytes = stream.readAllBytes();
    } catch (NoSuchFileException absent) {
      return OptionalLong.empty();
    }
    write(target, new ByteArrayInputStream(bytes), bytes.length);
    afterCopy.run();
    return OptionalLong.of(bytes.length);
  }

  private Media working() throws IOException {
    if (!broken) return media;
    refused.incrementAndGet();
    throw new IOException("Out of order.");
  }
}
