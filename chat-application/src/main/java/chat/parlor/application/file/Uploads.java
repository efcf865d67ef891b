package chat.parlor.application.file;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.UploadId;
import java.io.InputStream;

/**
 * The acting user's uploads. One that is neither attached nor made an avatar within a day is
 * erased. To every other user it does not exist.
 */
public interface Uploads {
  /**
   * Begins an upload. Its bytes follow through {@link #write}, or go to the ticket's URL.
   *
   * @throws Refusal {@code invalid_input} or {@code file_too_large}
   */
  UploadTicket begin(NewUpload file);

  /**
   * Reads a stream to its end, checks it, and returns once it is stored. From then on the bytes
   * cannot be replaced, and the same ones again change nothing. The stream is not closed.
   *
   * @throws Refusal {@code wrong_file_type}, {@code file_too_large}, {@code file_too_short}, {@code
   *     media_unavailable} or, if the stream fails, {@code incomplete_body}, after any of which it
   *     can be tried again; or {@code upload_not_found} or {@code upload_sealed}
   */
  void write(UploadId id, InputStream bytes);

  /** {@link #begin} and {@link #write} together. */
  default UploadTicket upload(NewUpload file, InputStream bytes) {
    var ticket = begin(file);
    write(ticket.id(), bytes);
    return ticket;
  }

  /**
   * The user's upload whose ticket gave this URL, with or without its query, or this avatar URL.
   *
   * @throws Refusal {@code upload_not_found} for any other URL
   */
  UploadId idAt(String url);

  /**
   * Checks that an upload was begun with this type and size, for a client that states them again.
   *
   * @throws Refusal {@code upload_not_found} or {@code invalid_input}
   */
  void confirm(UploadId id, String contentType, long size);
}
