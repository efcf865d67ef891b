package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.ConversationKind;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which of a user's conversations to list, and in what order. One that the user has taken off their
 * list is never among them. Immutable.
 */
public final class ConversationQuery {
  // Set only on a fresh copy, before anyone else has it.
  private Set<ConversationKind> kinds = Set.of(ConversationKind.values());
  private @Nullable Boolean archived;
  private String text = "";
  private boolean unreadOnly;
  private boolean pinnedFirst;
  private Empty empty = Empty.BY_CREATION;

  /** Where conversations with no messages go. */
  public enum Empty {
    /** Among the others, as active when they were created. */
    BY_CREATION,
    /** After all that have messages. */
    LAST,
    /** Left out. */
    OMITTED
  }

  private ConversationQuery() {}

  /** All of them, archived or not, latest activity first. */
  public static ConversationQuery all() {
    return new ConversationQuery();
  }

  /** What a client shows first: those that are not archived, with the pinned ones on top. */
  public static ConversationQuery inbox() {
    return all().withArchived(false).withPinnedFirst(true);
  }

  /** Keeps those of these kinds. */
  public ConversationQuery withKind(ConversationKind kind, ConversationKind... more) {
    return with(copy -> copy.kinds = Set.copyOf(EnumSet.of(kind, more)));
  }

  /** Keeps the archived ones, or the others. */
  public ConversationQuery withArchived(boolean value) {
    return with(copy -> copy.archived = value);
  }

  /**
   * Keeps those whose name or handle, or whose other side's names, contain this, ignoring case and
   * accents.
   */
  public ConversationQuery withText(String value) {
    return with(copy -> copy.text = Objects.requireNonNull(value, "text"));
  }

  /** Keeps those with something unread. */
  public ConversationQuery withUnreadOnly() {
    return with(copy -> copy.unreadOnly = true);
  }

  public ConversationQuery withPinnedFirst(boolean value) {
    return with(copy -> copy.pinnedFirst = value);
  }

  public ConversationQuery withEmpty(Empty value) {
    return with(copy -> copy.empty = Objects.requireNonNull(value, "empty"));
  }

  public Set<ConversationKind> kinds() {
    return kinds;
  }

  public Optional<Boolean> archived() {
    return Optional.ofNullable(archived);
  }

  public String text() {
    return text;
  }

  public boolean unreadOnly() {
    return unreadOnly;
  }

  public boolean pinnedFirst() {
    return pinnedFirst;
  }

  public Empty empty() {
    return empty;
  }

  private ConversationQuery with(Consumer<ConversationQuery> change) {
    var copy = new ConversationQuery();
    copy.kinds = kinds;
    copy.archived = archived;
    copy.text = text;
    copy.unreadOnly = unreadOnly;
    copy.pinnedFirst = pinnedFirst;
    copy.empty = empty;
    change.accept(copy);
    return copy;
  }
}
