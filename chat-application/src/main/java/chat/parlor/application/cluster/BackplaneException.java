package chat.parlor.application.cluster;

import org.jspecify.annotations.Nullable;

/** The {@link Backplane} gave no answer. Parlor goes on with what this node knows by itself. */
public final class BackplaneException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says that a call got no answer. The message must hold no password. */
  public BackplaneException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
