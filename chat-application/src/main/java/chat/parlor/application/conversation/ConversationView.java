package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import java.util.Optional;

/** A conversation, as one of its members sees it. */
public interface ConversationView {
  /** What all members share. */
  Conversation conversation();

  /** The acting user's own role and markers. */
  Membership membership();

  /** Messages of others above the unread boundary that are not deleted. Always exact. */
  long unreadCount();

  /** The newest message, which may be a deleted one. */
  Optional<Message> lastMessage();

  /** In a direct conversation, the other side. */
  Optional<Member> other();

  /** How many members are online, the acting user included. */
  int onlineCount();

  default ConversationId id() {
    return conversation().id();
  }
}
