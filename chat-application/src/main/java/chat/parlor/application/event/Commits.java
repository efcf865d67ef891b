package chat.parlor.application.event;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import java.util.List;

/**
 * All that is committed in any conversation, for the host: to send push notifications, or to keep a
 * copy. No permission or privacy setting applies here.
 */
public interface Commits {
  /**
   * Hears of each change that this Parlor commits from now on, once and in order: messages,
   * members, rooms, invitations, receipts and profiles. It hears nothing that another node commits,
   * and no own view, typing or presence. Members come as offline, with their last stored time.
   *
   * <p>Events wait in memory. So a crash loses those that were committed and not yet handed over,
   * and so does a listener that throws or falls behind, which ends. To miss nothing, keep the last
   * {@code rev} that you have handled of each conversation, and catch up after subscribing.
   */
  Subscription subscribe(Listener listener);

  /** Every conversation of every kind, with its present {@code rev}, oldest first. */
  Page<Conversation> conversations(PageRequest page);

  /**
   * The present states of the messages that were sent or changed after this {@code rev}, oldest
   * change first. To go on, ask again with the {@code rev} of the last.
   *
   * @param limit from 1 to 1,000
   * @throws Refusal {@code conversation_not_found}, or {@code cursor_ahead} if the conversation has
   *     not reached {@code since}
   */
  List<Message> messages(ConversationId conversation, long since, int limit);

  /** The same as {@link #messages} for memberships, ended ones too. */
  List<Membership> memberships(ConversationId conversation, long since, int limit);
}
