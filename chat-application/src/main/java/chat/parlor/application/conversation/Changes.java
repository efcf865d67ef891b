package chat.parlor.application.conversation;

import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import java.util.List;

/** The present states of what changed in a conversation, oldest change first. */
public interface Changes {
  /**
   * The conversation as it is now, which is ahead of {@link #rev()} while there is {@link #more()}.
   */
  ConversationView conversation();

  /** New and changed messages, but for those that the user has hidden or cleared. */
  List<Message> messages();

  /**
   * Those who joined, left or changed role. A plain member of a channel is told only of themselves
   * and of its present and former staff, so one who gains sight of the rest must list the members.
   */
  List<Member> members();

  /** The messages that the user hid in this stretch. A client drops its copies of them. */
  List<MessageId> hidden();

  /** The {@code since} to ask with next. */
  long rev();

  /** Whether the limit left some changes out. */
  boolean more();
}
