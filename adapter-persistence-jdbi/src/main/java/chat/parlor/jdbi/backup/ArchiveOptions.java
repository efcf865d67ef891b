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

  public ArchiveOptions withProgress(ArchiveProgress listener) {
    return new ArchiveOptions(files, Objects.requireNonNull(listener, "listener"));
  }

  public Optional<Media> files() {
    return Optional.ofNullable(files);
  }

  public ArchiveProgress progress() {
    return progress;
  }
}
