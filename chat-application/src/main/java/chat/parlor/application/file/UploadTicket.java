package chat.parlor.application.file;

import chat.parlor.domain.file.UploadId;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** An upload that has begun, and where its bytes go. Relative URLs are {@link FileLinks}' own. */
public interface UploadTicket {
  /** What to write its bytes to and to attach it by. It is good for this user alone. */
  UploadId id();

  /** Where to {@code PUT} the bytes, with no other credential. */
  URI url();

  /** The headers that the {@code PUT} must have. */
  Map<String, String> requiredHeaders();

  /** How long after it was made {@link #url()} works. */
  Duration expiresIn();

  /**
   * For an image, the URL that serves it for as long as it is an avatar. It never changes, and
   * cannot be guessed. It is always relative: resolve it before setting it.
   */
  Optional<URI> avatarUrl();
}
