package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.ConversationKind;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a user's conversations to list, and in what order. One that the user has taken off their
 * list is never among them. Immutable.
 */
public final class ConversationQuery {
  private final Set<ConversationKind> kinds;
  private final @Nullable Boolean archived;
  private final String text;
  private final boolean unreadOnly;
  private final boolean pinnedFirst;
  private final Empty empty;

  /** Where conversations with no messages go. Later releases may add choices. */
  public enum Empty {
    /** Among the others, as active when they were created. */
    BY_CREATION,
    /** After all that have messages. */
    LAST,
    /** Nowhere: they are left out of the pages and the total. */
    OMITTED
  }

  private ConversationQuery(
      Set<ConversationKind> kinds,
      @Nullable Boolean archived,
      String text,
      boolean unreadOnly,
      boolean pinnedFirst,
      Empty empty) {
    this.kinds = Set.copyOf(kinds);
    this.archived = archived;
    this.text = Objects.requireNonNull(text, "text");
    this.unreadOnly = unreadOnly;
    this.pinnedFirst = pinnedFirst;
    this.empty = Objects.requireNonNull(empty, "empty");
  }

  /** All of them, archived or not, latest activity first. */
  public static ConversationQuery all() {
    return new ConversationQuery(
        EnumSet.allOf(ConversationKind.class), null, "", false, false, Empty.BY_CREATION);
  }

  /** What a client shows first: those that are not archived, with the pinned ones on top. */
  public static ConversationQuery inbox() {
    return all().withArchived(false).withPinnedFirst(true);
  }

  /** Keeps those of these kinds. */
  public ConversationQuery withKind(ConversationKind kind, ConversationKind... more) {
    return new ConversationQuery(
        EnumSet.of(kind, more), archived, text, unreadOnly, pinnedFirst, empty);
  }

  /** Keeps the archived ones, or the others. */
  public ConversationQuery withArchived(boolean value) {
    return new ConversationQuery(kinds, value, text, unreadOnly, pinnedFirst, empty);
  }

  /**
   * Keeps those whose name or handle, or whose other side's names, contain this, ignoring case and
   * accents.
   */
  public ConversationQuery withText(String value) {
    return new ConversationQuery(kinds, archived, value, unreadOnly, pinnedFirst, empty);
  }

  /** Says whether to keep only those with something unread. */
  public ConversationQuery withUnreadOnly(boolean value) {
    return new ConversationQuery(kinds, archived, text, value, pinnedFirst, empty);
  }

  /** Says whether those that the user has pinned come before all others. */
  public ConversationQuery withPinnedFirst(boolean value) {
    return new ConversationQuery(kinds, archived, text, unreadOnly, value, empty);
  }

  /** Says where conversations with no messages go, or that they are left out. */
  public ConversationQuery withEmpty(Empty value) {
    return new ConversationQuery(kinds, archived, text, unreadOnly, pinnedFirst, value);
  }

  /** The kinds to keep. By default that is all of them. */
  public Set<ConversationKind> kinds() {
    return kinds;
  }

  /** True to keep only the archived ones, and false for only the others. Empty for both. */
  public Optional<Boolean> archived() {
    return Optional.ofNullable(archived);
  }

  /** What their names must contain. The empty string keeps them all. */
  public String text() {
    return text;
  }

  /** Whether those with nothing unread are left out. By default they are not. */
  public boolean unreadOnly() {
    return unreadOnly;
  }

  /** Whether pinned ones come first, as they do in the {@link #inbox()}. */
  public boolean pinnedFirst() {
    return pinnedFirst;
  }

  /** Where those with no messages go. By default that is {@code BY_CREATION}. */
  public Empty empty() {
    return empty;
  }
}
