package chat.parlor.application.search;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.room.Room;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;

/**
 * Searching, as one user. A query is plain text of up to 200 characters, in which case and accents
 * do not count. One that is blank is refused with {@code invalid_input}.
 */
public interface Search {
  /**
   * The messages that the user sees, in all their conversations, newest first. A message matches if
   * each word of the query begins one of its words; in a script without spaces, such as Chinese, it
   * may be anywhere. Every change that has returned is taken into account.
   */
  Page<Message> messages(String query, PageRequest page);

  /**
   * Like {@link #messages(String, PageRequest)}, in one conversation.
   *
   * @throws Refusal as for reading its history
   */
  Page<Message> messages(ConversationId conversation, String query, PageRequest page);

  /**
   * The public rooms and channels, and the private ones that the user is in, whose name, handle or
   * description contains the query. Oldest first. A leading {@code @} is ignored.
   */
  Page<Room> rooms(String query, PageRequest page);
}
