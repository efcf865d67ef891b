package chat.parlor.application.internal.file;

import chat.parlor.application.file.FileContent;
import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.application.media.Presigner;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.internal.FileRefusals;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;

/**
 * The way to the {@link Media}: its failures become refusals, and an interrupt is kept for later.
 */
final class Shelves {
  private static final System.Logger LOG = System.getLogger(Shelves.class.getName());

  private final Media media;

  /** Something to do there. */
  interface Errand<T> {
    T run(Media media) throws IOException;
  }

  Shelves(Media media) {
    this.media = media;
  }

  Optional<Presigner> presigner() {
    return media.presigner();
  }

  <T> T run(Errand<T> errand) {
    boolean interrupted = Thread.interrupted();
    try {
      return errand.run(media);
    } catch (IOException failure) {
      LOG.log(Level.WARNING, "The file storage failed: {0}", failure.toString());
      throw FileRefusals.mediaUnavailable();
    } finally {
      if (interrupted) Thread.currentThread().interrupt();
    }
  }

  /** Erases a copy that nothing refers to. If that fails, the sweep does it. */
  void drop(MediaKey key) {
    try {
      run(
          store -> {
            store.delete(key);
            return key;
          });
    } catch (Refusal logged) {
      // The caller has its own outcome to report.
    }
  }

  /** The bytes of an upload that is sealed. */
  FileContent content(Upload upload, String disposition) {
    return new Content(this, upload, disposition);
  }

  static MediaKey sealed(Upload upload) {
    return new MediaKey(upload.id(), upload.sealedAs().orElseThrow());
  }

  private record Content(Shelves shelves, Upload upload, String contentDisposition)
      implements FileContent {
    @Override
    public String contentType() {
      return upload.contentType();
    }

    @Override
    public long size() {
      return upload.size();
    }

    @Override
    public InputStream open(long offset, long length) {
      Objects.checkFromToIndex(offset, offset + length, size());
      if (length == 0) return InputStream.nullInputStream();
      return shelves.run(
          media -> {
            try {
              return media.read(sealed(upload), offset, length);
            } catch (NoSuchFileException gone) {
              // It was swept a moment ago, or this node has not the same store as the others.
              LOG.log(Level.WARNING, "The bytes of upload {0} are missing.", upload.id());
              throw FileRefusals.bytesMissing();
            }
          });
    }
  }
}
