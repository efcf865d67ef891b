package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.storage.ReceiptStore.Marker;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.Reaction;
import chat.parlor.domain.user.UserId;
import java.util.List;

/** Adds to stored messages what is kept apart from them. */
public final class Stamps {
  private Stamps() {}

  /** These messages as a call returns them: with receipts, and with the user's own reactions. */
  public static List<Message> forUser(Stores stores, UserId user, List<Message> messages) {
    var stamped = forAll(stores, messages);
    var reacted = messages.stream().filter(message -> !message.reactions().isEmpty()).toList();
    if (reacted.isEmpty()) return stamped;
    var own = stores.reactions().of(user, reacted);
    return stamped.stream()
        .map(message -> withOwn(message, own.getOrDefault(message.id(), List.of())))
        .toList();
  }

  public static Message forUser(Stores stores, UserId user, Message message) {
    return forUser(stores, user, List.of(message)).get(0);
  }

  /**
   * These messages as events carry them: with the times at which the direct ones were delivered and
   * read.
   */
  public static List<Message> forAll(Stores stores, List<Message> messages) {
    var direct = messages.stream().filter(message -> message.receiverId().isPresent()).toList();
    if (direct.isEmpty()) return messages;
    var delivered = stores.receipts().reachedAt(Marker.DELIVERED, direct);
    var read = stores.receipts().reachedAt(Marker.READ, direct);
    return messages.stream()
        .map(
            message ->
                message.toBuilder()
                    .deliveredAt(delivered.get(message.id()))
                    .readAt(read.get(message.id()))
                    .build())
        .toList();
  }

  /** The notice of a change to a message that had been sent before. */
  public static Notice.MessageChanged notice(
      Stores stores, Notice.MessageChanged.Kind kind, Message message) {
    return new Notice.MessageChanged(
        kind, forAll(stores, List.of(message)).get(0), stores.views().blindTo(message));
  }

  private static Message withOwn(Message message, List<String> own) {
    var inOrder = message.reactions().stream().map(Reaction::emoji).filter(own::contains).toList();
    return message.toBuilder().myReactions(inOrder).build();
  }
}
