package chat.parlor.application.media;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.OptionalLong;

/** Port: the part of a {@link Media} that lets clients send and fetch bytes with no help. */
public interface Presigner {
  /**
   * A URL that stores the body of a {@code PUT} under {@code key}, any number of times within
   * {@code life}. It may demand this size and this {@code Content-Type}, and no other header.
   */
  URI uploadUrl(MediaKey key, String contentType, long size, Duration life);

  /**
   * A URL that answers a {@code GET} within {@code life}, ranges included, with exactly this {@code
   * Content-Type} and {@code Content-Disposition}.
   */
  URI downloadUrl(MediaKey key, String contentType, String disposition, Duration life);

  /**
   * Copies what a client has sent to a key that is new. Later writes to the source leave the copy
   * as it is.
   *
   * @return the size of the copy, or empty if there is no source
   */
  OptionalLong copy(MediaKey source, MediaKey target) throws IOException;
}
