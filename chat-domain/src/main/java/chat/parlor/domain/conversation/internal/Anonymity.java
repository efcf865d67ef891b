package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;

/** In a channel, plain members learn nothing of one another, by any list, event or receipt. */
public final class Anonymity {
  private Anonymity() {}

  /** Whether a member with this role neither sees, nor is seen by, others with it. */
  public static boolean covers(Conversation conversation, Role role) {
    return conversation.kind() == ConversationKind.CHANNEL && !role.isStaff();
  }

  /** Whether two different members with these roles are kept from knowing of each other. */
  public static boolean parts(Conversation conversation, Role one, Role other) {
    return covers(conversation, one) && covers(conversation, other);
  }
}
