package chat.parlor.application.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.file.Attachments;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Delivery;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Messages, for the acting user. A call that changes one returns only once that is on disk. To an
 * outsider, whatever is in a public room is {@code not_member}. Anywhere else it is {@code
 * conversation_not_found} or {@code message_not_found}, as is a message that the user has hidden or
 * cleared, though they can still delete or unpin that.
 *
 * <p>In a direct conversation, whatever would reach the other side is {@code blocked} if the user
 * has blocked them, and {@code not_accepted} if they do not take the user's messages. Deleting a
 * message and taking a reaction off still work.
 */
public interface Messages {
  /**
   * Sends text to a conversation that the user is in, as {@link #send(Draft)} does. A retry stores
   * it again.
   */
  default Message send(ConversationId conversation, String content) {
    return send(Draft.of(Target.conversation(conversation), content)).message();
  }

  /**
   * Sends text to another user, as {@link #send(Draft)} does. The first message makes their
   * conversation.
   */
  default Message send(UserId receiver, String content) {
    return send(Draft.of(Target.user(receiver), content)).message();
  }

  /**
   * Stores a message with the conversation's next {@code seq}, and tells every member's
   * subscriptions. With a {@link Draft#withClientId client id} it is safe to retry.
   *
   * @throws Refusal {@code not_allowed} for a plain member of a channel; {@code direct_with_self}
   *     or {@code user_not_found} for a user as its target; {@code repeated_message}; {@code
   *     hook_failed}, or what the host's hook throws; or what {@link Attachments#add(MessageId,
   *     List)} says of uploads
   */
  Sent send(Draft draft);

  /**
   * {@link #send(Draft)} that never blocks or throws: a refusal fails the future. One thread's
   * sends are stored in the order of its calls. A user who has 1,024 changes waiting is refused as
   * {@code overloaded}. Cancelling the future does not take the message back.
   */
  CompletableFuture<Sent> sendAsync(Draft draft);

  /**
   * Copies a message that the user can read into conversations where they may post: all or none.
   * Each copy is a message of its own, whatever becomes of its source. There is one outcome for
   * each conversation, in the order given.
   *
   * @throws Refusal {@code not_allowed} or {@code message_deleted}; with a hook, what that throws,
   *     {@code hook_failed}, or {@code message_changed} if the source was edited while the hook ran
   */
  List<Sent> forward(Forward forward);

  /** A message in a conversation that the user is in, unless they have hidden or cleared it. */
  Message get(MessageId id);

  /**
   * Replaces the text of the user's own message. The same text again changes nothing.
   *
   * @throws Refusal {@code not_allowed} or {@code message_deleted}; {@code hook_failed}, or what
   *     the host's hook throws
   */
  Message edit(MessageId id, String content);

  /**
   * Erases the text of the user's own message, or of anyone's in a room that the user owns or
   * administers. The message keeps its place. Twice changes nothing.
   *
   * @throws Refusal {@code not_allowed}
   */
  Message delete(MessageId id);

  /** {@link #delete} without a role's powers: another's message is {@code not_allowed}. */
  Message deleteOwn(MessageId id);

  /** The newest 50 messages, newest first. */
  default List<Message> history(ConversationId conversation) {
    return history(Target.conversation(conversation), HistoryQuery.all(), PageRequest.first())
        .items();
  }

  /**
   * A page of history, from before joining too. Deleted messages keep their places unless the query
   * omits them; hidden and cleared ones are left out. A user with whom there is no conversation yet
   * has an empty one.
   */
  Page<Message> history(Target target, HistoryQuery query, PageRequest page);

  /** Puts a message out of this user's sight for good. Twice changes nothing. */
  void hide(MessageId id);

  /** The message, then its replies, then theirs, and so on. Each level is oldest first. */
  Page<Message> thread(MessageId root, PageRequest page);

  /**
   * Puts one emoji, of any sequence, on a message. Twice changes nothing.
   *
   * @throws Refusal {@code message_deleted} or {@code too_many_reactions}
   */
  Message react(MessageId id, String emoji);

  /** Takes the user's own reaction off a message, if it is there. */
  Message unreact(MessageId id, String emoji);

  /** {@link #unreact} if the user has this reaction on the message, and else {@link #react}. */
  Message toggleReaction(MessageId id, String emoji);

  /**
   * Pins a message of this conversation for all its members. In a room, for the owner and admins.
   * Twice changes nothing.
   *
   * @throws Refusal {@code not_allowed}, {@code message_deleted} or {@code too_many_pins}
   */
  Message pin(ConversationId conversation, MessageId id);

  /**
   * {@link #pin} that always ends with this message as the latest pin, in one step. If it is pinned
   * already it moves to the front, and at the limit the oldest pin that the user sees is dropped.
   *
   * @throws Refusal {@code not_allowed} or {@code message_deleted}
   */
  Message pinAsLatest(ConversationId conversation, MessageId id);

  /** Undoes {@link #pin}, also for a message that the user has since hidden or cleared. */
  Message unpin(ConversationId conversation, MessageId id);

  /** {@link #unpin} for every pin of a conversation, all at once. */
  void unpinAll(ConversationId conversation);

  /** The pinned messages, latest pin first. */
  Page<Message> pins(ConversationId conversation, PageRequest page);

  /** The first of {@link #pins} for each of these conversations that the user is in, if any. */
  Map<ConversationId, Message> latestPins(Collection<ConversationId> conversations);

  /**
   * How far each of these messages has come, in a conversation of any kind. Former members count.
   * For a plain member of a channel only their own markers do. A message that the user cannot read
   * is left out. It scans all memberships of each conversation twice, ended ones too, however few
   * the messages: ask for a whole page at once.
   */
  Map<MessageId, Delivery> deliveries(Collection<MessageId> ids);
}
