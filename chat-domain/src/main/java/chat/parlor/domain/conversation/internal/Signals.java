package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;

/** Who hears of typing, receipts and presence. */
public final class Signals {
  private static final int MAX_MEMBERS = 100;

  private Signals() {}

  /** Only small conversations carry them: a large one would cost members squared in events. */
  public static boolean areCarriedBy(Conversation conversation) {
    return conversation.memberCount() <= MAX_MEMBERS;
  }
}
