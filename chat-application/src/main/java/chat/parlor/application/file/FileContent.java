package chat.parlor.application.file;

import chat.parlor.domain.Refusal;
import java.io.InputStream;

/** A file whose reader has been admitted. Nothing is open until it is asked for. */
public interface FileContent {
  /** The type that the bytes were checked to be. */
  String contentType();

  /** A value for the {@code Content-Disposition} header that has a browser save the file. */
  String contentDisposition();

  /** The whole file's length in bytes. */
  long size();

  /** Opens all of it. The caller closes the stream. */
  default InputStream open() {
    return open(0, size());
  }

  /**
   * Opens a stretch of it. The caller closes the stream.
   *
   * @throws IndexOutOfBoundsException unless the stretch is within the file
   * @throws Refusal {@code media_unavailable}, or {@code file_not_found} if the bytes are no longer
   *     stored
   */
  InputStream open(long offset, long length);
}
