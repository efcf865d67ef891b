package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;

/** A present or former member of a conversation. */
public interface Member {
  /** Their profile, as far as the acting user may see it. */
  User user();

  /** Their role, markers, and when they joined and left. */
  Membership membership();

  /** Their presence when this was read, as far as the acting user may see it. */
  Presence presence();
}
