package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.message.Message;
import java.util.Optional;

/** A conversation, as one of its members saw it when this was read. Immutable. */
public interface ConversationView {
  /** What all members share: its settings, its counts and its {@code rev}. */
  Conversation conversation();

  /** The acting user's own role and markers. */
  Membership membership();

  /** The acting user's own preferences, and how far they have cleared the history. */
  OwnView ownView();

  /**
   * How many messages of others are neither deleted nor hidden, and came after the latest of the
   * user's joining, reading and clearing. Always exact.
   */
  long unreadCount();

  /** How many of the unread messages mention the user. */
  long unreadMentions();

  /**
   * The newest message that the user has not hidden or cleared. It may be a deleted one. Empty if
   * there is none.
   */
  Optional<Message> lastMessage();

  /** In a direct conversation, the other side. Empty for other kinds. */
  Optional<Member> other();

  /** How many members the acting user sees online, themselves included. */
  int onlineCount();

  /** The id of the {@link #conversation()}, for the calls that take one. */
  default ConversationId id() {
    return conversation().id();
  }
}
