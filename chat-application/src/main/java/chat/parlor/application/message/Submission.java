package chat.parlor.application.message;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** A message that is about to be stored, as a {@link MessageHook} sees it. */
public interface Submission {
  /** What the sender is doing. Later releases may add kinds. */
  enum Kind {
    /** Sending a new message, which may be a reply. */
    SEND,
    /** Replacing the text of one of their messages with another. */
    EDIT,
    /** Copying a message. The hook is asked once for each conversation that it goes to. */
    FORWARD
  }

  /** Whether the text is that of a new message, of an edit, or of a forward's copy. */
  Kind kind();

  /** The acting user. For a forward that is whoever forwards it, and not its author. */
  UserId senderId();

  /**
   * Where it is to be stored. Empty for the first message to another user, which makes their
   * conversation.
   */
  Optional<Conversation> conversation();

  /** The other side of a direct conversation. Empty for other kinds. */
  Optional<UserId> receiverId();

  /** The text that would be stored, which is valid. It can be blank if it is a caption. */
  String content();

  /** How its sender wants it shown. A hook cannot change this. */
  ContentType contentType();
}
