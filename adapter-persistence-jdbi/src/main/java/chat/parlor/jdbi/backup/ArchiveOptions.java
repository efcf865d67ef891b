package chat.parlor.jdbi.backup;

import chat.parlor.application.media.Media;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How an archive is written or restored. Immutable. */
public final class ArchiveOptions {
  private final @Nullable Media files;
  private final ArchiveProgress progress;

  private ArchiveOptions(@Nullable Media files, ArchiveProgress progress) {
    this.files = files;
    this.progress = progress;
  }

  /** The database alone, with no word of progress. */
  public static ArchiveOptions defaults() {
    return new ArchiveOptions(null, (step, done, total) -> {});
  }

  /** Sets where a backup reads the bytes of files, and where a restore puts them. */
  public ArchiveOptions withFiles(Media media) {
    return new ArchiveOptions(Objects.requireNonNull(media, "media"), progress);
  }

  /** Has {@code listener} told how far each step has come. */
  public ArchiveOptions withProgress(ArchiveProgress listener) {
    return new ArchiveOptions(files, Objects.requireNonNull(listener, "listener"));
  }

  /** Where the bytes of files are. Empty if only the database is to be copied. */
  public Optional<Media> files() {
    return Optional.ofNullable(files);
  }

  /** What is told of progress. By default it does nothing. */
  public ArchiveProgress progress() {
    return progress;
  }
}
