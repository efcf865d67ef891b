package chat.parlor.application.message;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A message to send. Immutable. */
public final class Draft {
  private final Target target;
  private final String content;
  private final @Nullable String clientId;

  private Draft(Target target, String content, @Nullable String clientId) {
    this.target = Objects.requireNonNull(target, "target");
    this.content = Objects.requireNonNull(content, "content");
    this.clientId = clientId;
  }

  /** A message of 1 to 5,000 characters, not all blank. It is stored exactly as given. */
  public static Draft of(Target target, String content) {
    return new Draft(target, content, null);
  }

  /**
   * Makes retrying harmless, for ever: the same sender, conversation and key give the first message
   * back, in its present state. At most 128 characters.
   */
  public Draft withClientId(@Nullable String key) {
    return new Draft(target, content, key);
  }

  public Target target() {
    return target;
  }

  public String content() {
    return content;
  }

  public Optional<String> clientId() {
    return Optional.ofNullable(clientId);
  }
}
