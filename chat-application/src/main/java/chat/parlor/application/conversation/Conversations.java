package chat.parlor.application.conversation;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The acting user's conversations, of every kind. To an outsider a public room is {@code
 * not_member}, and anything else is {@code conversation_not_found}.
 */
public interface Conversations {
  /** One that the user is in, with its unread count and last message. It may be off their list. */
  ConversationView get(ConversationId id);

  /** All the conversations on the user's list, archived or not, latest activity first. */
  default List<ConversationView> list() {
    return list(ConversationQuery.all(), PageRequest.all()).items();
  }

  /** Some of the user's conversations, latest activity first. */
  Page<ConversationView> list(ConversationQuery query, PageRequest page);

  /**
   * The direct conversation with {@code other}, made if need be. If this user had taken it off
   * their list, it is put back.
   *
   * @throws Refusal {@code direct_with_self} or {@code user_not_found}; if it has yet to be made,
   *     {@code blocked} or {@code not_accepted}
   */
  ConversationView direct(UserId other);

  /** The user's saved notes, made if need be. */
  ConversationView saved();

  /** The sums over the conversations on the user's list, muted and archived ones included. */
  Unread totalUnread();

  /** Mutes, archives or pins a conversation, for this user alone. */
  ConversationView setPreferences(ConversationId id, PreferenceUpdate update);

  /**
   * Puts all messages so far out of this user's sight for good. Others see no change, not even a
   * receipt.
   */
  void clear(ConversationId id);

  /**
   * Takes a conversation off this user's list, and out of their totals, until its next message.
   * They stay a member, and keep its history.
   */
  void remove(ConversationId id);

  /**
   * Marks all up to {@code seq} as read and delivered. A marker never moves back.
   *
   * @throws Refusal {@code invalid_input} if the conversation has not reached {@code seq}
   */
  void markRead(ConversationId id, long seq);

  /** Marks all up to {@code seq} as delivered, under the rules of {@link #markRead}. */
  void markDelivered(ConversationId id, long seq);

  /** {@link #markDelivered} that never blocks or throws. A refusal fails the future. */
  CompletableFuture<Void> markDeliveredAsync(ConversationId id, long seq);

  /**
   * Tells the other members that the user is typing, if there are at most 100. Not stored.
   *
   * @throws Refusal {@code not_allowed} if the user may not post; in a direct conversation, {@code
   *     blocked} or {@code not_accepted}
   */
  void typing(ConversationId id);

  /** Where each of the user's conversations stands: the first step in catching up. */
  SyncState sync();

  /** {@link #changes(ConversationId, long, int)} with a limit of 500. */
  default Changes changes(ConversationId id, long since) {
    return changes(id, since, 500);
  }

  /**
   * The messages and members that changed after the rev {@code since}, read from one snapshot.
   *
   * @param limit how many of both together, from 1 to 1,000
   * @throws Refusal {@code cursor_ahead} if the conversation has not reached {@code since}
   */
  Changes changes(ConversationId id, long since, int limit);
}
