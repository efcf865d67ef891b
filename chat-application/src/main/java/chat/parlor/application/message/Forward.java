package chat.parlor.application.message;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A message to copy into other conversations. Immutable. */
public final class Forward {
  private final MessageId source;
  private final List<ConversationId> conversations;
  private final boolean includesAuthor;
  private final @Nullable String clientId;

  private Forward(
      MessageId source,
      List<ConversationId> conversations,
      boolean includesAuthor,
      @Nullable String clientId) {
    this.source = Objects.requireNonNull(source, "source");
    this.conversations = conversations;
    this.includesAuthor = includesAuthor;
    this.clientId = clientId;
  }

  /** To 1 to 50 conversations, naming the author. A conversation that is repeated gets one copy. */
  public static Forward of(MessageId source, Collection<ConversationId> conversations) {
    return new Forward(source, List.copyOf(conversations), true, null);
  }

  /** Without its author a copy shows nothing of where it came from. */
  public Forward withAuthor(boolean value) {
    return new Forward(source, conversations, value, clientId);
  }

  /** Makes retrying harmless in each conversation, as {@link Draft#withClientId} does. */
  public Forward withClientId(@Nullable String key) {
    return new Forward(source, conversations, includesAuthor, key);
  }

  /** The message to copy, which the sender must be able to read. */
  public MessageId source() {
    return source;
  }

  /** Where the copies go, in the order given and with any repeats. */
  public List<ConversationId> conversations() {
    return conversations;
  }

  /** Whether each copy names its source and who wrote that. By default it does. */
  public boolean includesAuthor() {
    return includesAuthor;
  }

  /** The key that makes a retry harmless. Empty if each call is to store new copies. */
  public Optional<String> clientId() {
    return Optional.ofNullable(clientId);
  }
}
