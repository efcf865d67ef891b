package chat.parlor.application.media;

import chat.parlor.domain.file.UploadId;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Names one copy of an upload's bytes. Nothing in it comes from a user.
 *
 * @param copy lower-case ASCII letters and digits
 */
public record MediaKey(UploadId upload, String copy) {
  private static final Pattern COPY = Pattern.compile("[a-z0-9]{1,64}");

  /**
   * Checks the copy's name, which is then safe in a path.
   *
   * @throws IllegalArgumentException unless it has 1 to 64 of {@code a-z} and {@code 0-9}
   */
  public MediaKey {
    Objects.requireNonNull(upload, "upload");
    if (!isCopyName(copy)) {
      throw new IllegalArgumentException("A copy is named with 1 to 64 of a-z and 0-9.");
    }
  }

  /** Whether Parlor could have given this name. An adapter lists no stray file that has another. */
  public static boolean isCopyName(String name) {
    return COPY.matcher(name).matches();
  }
}
