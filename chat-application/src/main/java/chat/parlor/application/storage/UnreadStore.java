package chat.parlor.application.storage;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import java.util.List;
import java.util.Map;

/** Port: the counts from which unread is derived. */
public interface UnreadStore {
  /**
   * A tally of each of one user's backlogs. The cost may grow with the messages in it that are
   * deleted, hidden or addressed to the user, and with no others.
   */
  Map<ConversationId, Tally> tally(List<Backlog> backlogs);

  /** The messages of a conversation whose {@code seq} is above a member's boundary. */
  record Backlog(Conversation conversation, Membership member, long boundary) {}

  /**
   * What is in a backlog.
   *
   * @param own the member's own messages, deleted or not
   * @param goneOfOthers those of everyone else that are deleted, or that the member has hidden
   * @param mentions those that the {@link CalloutStore} has as mentions of the member, and that are
   *     not hidden
   */
  record Tally(long own, long goneOfOthers, long mentions) {}
}
