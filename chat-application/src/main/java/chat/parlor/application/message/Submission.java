package chat.parlor.application.message;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** A message that is about to be stored, as a {@link MessageHook} sees it. */
public interface Submission {
  /** What the sender is doing. */
  enum Kind {
    SEND,
    EDIT,
    FORWARD
  }

  Kind kind();

  UserId senderId();

  /** Empty for the first message to another user, which makes their conversation. */
  Optional<Conversation> conversation();

  /** The other side of a direct conversation. */
  Optional<UserId> receiverId();

  String content();

  ContentType contentType();
}
