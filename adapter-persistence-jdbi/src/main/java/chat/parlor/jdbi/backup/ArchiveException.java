package chat.parlor.jdbi.backup;

import java.io.IOException;

/**
 * An archive, or the place that it comes from or goes to, was refused. The message is one plain
 * line that names the cause, with no user's text in it.
 */
public final class ArchiveException extends IOException {
  private static final long serialVersionUID = 1;

  /** Refuses with one line for the operator, which must hold no user's text. */
  public ArchiveException(String message) {
    super(message);
  }
}
