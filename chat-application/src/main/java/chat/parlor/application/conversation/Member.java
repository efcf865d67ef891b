package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;

/** A present or former member of a conversation. */
public interface Member {
  User user();

  /** Their role, markers, and when they joined and left. */
  Membership membership();

  /** Their presence when this was read. */
  Presence presence();
}
