package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.ConversationKind;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of a user's conversations to list, and in what order. Immutable. */
public final class ConversationQuery {
  private final @Nullable ConversationKind kind;
  private final boolean unreadOnly;
  private final Empty empty;

  /** Where conversations with no messages go. */
  public enum Empty {
    /** Among the others, as active when they were created. */
    BY_CREATION,
    /** After all that have messages. */
    LAST,
    /** Left out. */
    OMITTED
  }

  private ConversationQuery(@Nullable ConversationKind kind, boolean unreadOnly, Empty empty) {
    this.kind = kind;
    this.unreadOnly = unreadOnly;
    this.empty = empty;
  }

  /** All of them, latest activity first. */
  public static ConversationQuery all() {
    return new ConversationQuery(null, false, Empty.BY_CREATION);
  }

  /** Keeps those of one kind. */
  public ConversationQuery withKind(ConversationKind value) {
    return new ConversationQuery(value, unreadOnly, empty);
  }

  /** Keeps those with something unread. */
  public ConversationQuery withUnreadOnly() {
    return new ConversationQuery(kind, true, empty);
  }

  public ConversationQuery withEmpty(Empty value) {
    return new ConversationQuery(kind, unreadOnly, value);
  }

  public Optional<ConversationKind> kind() {
    return Optional.ofNullable(kind);
  }

  public boolean unreadOnly() {
    return unreadOnly;
  }

  public Empty empty() {
    return empty;
  }
}
