package chat.parlor.application.conversation;

import chat.parlor.domain.message.Message;
import java.util.List;

/** The present states of what changed in a conversation, oldest change first. */
public interface Changes {
  ConversationView conversation();

  /** New, edited and deleted messages. */
  List<Message> messages();

  /** Those who joined or left. */
  List<Member> members();

  /** The {@code since} to ask with next. */
  long rev();

  /** Whether the limit left some changes out. */
  boolean more();
}
