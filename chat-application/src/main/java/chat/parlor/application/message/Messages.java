package chat.parlor.application.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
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

/** Messages, for the acting user. A call that changes one returns only once that is on disk. */
public interface Messages {
  /** Sends to a conversation that the user is in. */
  default Message send(ConversationId conversation, String content) {
    return send(Draft.of(Target.conversation(conversation), content)).message();
  }

  /** Sends a direct message. */
  default Message send(UserId receiver, String content) {
    return send(Draft.of(Target.user(receiver), content)).message();
  }

  /** Sends a draft. */
  Sent send(Draft draft);

  /**
   * {@link #send(Draft)} that never blocks or throws: a refusal fails the future. One thread's
   * sends are stored in the order of its calls. A user who has 1,024 changes waiting is refused as
   * {@code overloaded}. Cancelling the future does not take the message back.
   */
  CompletableFuture<Sent> sendAsync(Draft draft);

  /**
   * Copies a message that the user can read into conversations where they may post: all or none.
   * Each copy is a message of its own, whatever becomes of its source.
   *
   * @return an outcome for each conversation, in the order given
   */
  List<Sent> forward(Forward forward);

  /** A message in a conversation that the user is in, unless they have hidden or cleared it. */
  Message get(MessageId id);

  /**
   * Replaces the text of the user's own message. The same text again changes nothing.
   *
   * @throws Refusal {@code not_allowed} or {@code message_deleted}
   */
  Message edit(MessageId id, String content);

  /**
   * Erases the text of the user's own message, or of anyone's in a room that the user owns or
   * administers. The message keeps its place. Twice changes nothing.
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
   * omits them; hidden and cleared ones are left out.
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
