package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.message.Message;
import java.util.Optional;

/** A conversation, as one of its members sees it. */
public interface ConversationView {
  /** What all members share. */
  Conversation conversation();

  /** The acting user's own role and markers. */
  Membership membership();

  /** The acting user's own preferences, and how far they have cleared the history. */
  OwnView ownView();

  /** Messages of others above the unread boundary that are not deleted or hidden. Always exact. */
  long unreadCount();

  /** How many of the unread messages mention the user. */
  long unreadMentions();

  /** The newest message that the user has not hidden or cleared. It may be a deleted one. */
  Optional<Message> lastMessage();

  /** In a direct conversation, the other side. */
  Optional<Member> other();

  /** How many members are online, the acting user included. */
  int onlineCount();

  default ConversationId id() {
    return conversation().id();
  }
}
