package chat.parlor.application.file;

import chat.parlor.application.media.DirectoryMedia;
import chat.parlor.application.media.Media;
import java.nio.file.Path;
import java.util.Objects;

/** Turns files on, and says how they work. Immutable. */
public final class FileOptions {
  private static final long DEFAULT_MAX_SIZE = 50L << 20;

  private final Media media;
  private final long maxBytes;

  private FileOptions(Media media, long maxBytes) {
    this.media = Objects.requireNonNull(media, "media");
    this.maxBytes = maxBytes;
  }

  /** Files of up to 50 MiB, kept in {@code media}. */
  public static FileOptions of(Media media) {
    return new FileOptions(media, DEFAULT_MAX_SIZE);
  }

  /** Files of up to 50 MiB, kept in a {@link DirectoryMedia}. */
  public static FileOptions in(Path directory) {
    return of(DirectoryMedia.in(directory));
  }

  /**
   * Sets the size of the largest file that may be uploaded.
   *
   * @throws IllegalArgumentException unless it is positive
   */
  public FileOptions withMaxBytes(long bytes) {
    if (bytes < 1) throw new IllegalArgumentException("The largest size must be positive.");
    return new FileOptions(media, bytes);
  }

  /** Where the bytes are kept. Parlor never closes it. */
  public Media media() {
    return media;
  }

  /** The length in bytes of the largest file that may be uploaded. */
  public long maxBytes() {
    return maxBytes;
  }
}
