package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;

/** Every change that a client must not miss takes its conversation's next {@code rev}. */
public final class Revs {
  private Revs() {}

  /** The conversation as it is after one more change. */
  public static Conversation.Builder next(Conversation conversation) {
    return conversation.toBuilder().rev(conversation.rev() + 1);
  }
}
