package chat.parlor.application.internal.message;

import chat.parlor.application.internal.core.Releases;
import chat.parlor.application.internal.notice.Notice.MessageChanged.Kind;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.internal.MessageChange;
import chat.parlor.domain.message.internal.ReactionChange;
import chat.parlor.domain.user.UserId;
import java.util.List;

/**
 * Takes a deleted user's messages and reactions out of a locked conversation. They need no seat for
 * it.
 */
public final class Traces {
  private Traces() {}

  public static void erase(Batch batch, Releases releases, Message message) {
    MessageChange.erase(batch.conversation(message.conversationId()), message, batch.now())
        .ifPresent(
            change -> {
              Revisions.release(batch, releases, message, change.message());
              Revisions.publish(batch, change, Kind.DELETED);
            });
  }

  public static void withdrawReactions(Batch batch, Message message, UserId user) {
    var own = batch.reactions().of(user, List.of(message)).getOrDefault(message.id(), List.of());
    own.forEach(emoji -> batch.reactions().remove(message, user, emoji));
    Revisions.publish(
        batch,
        ReactionChange.withdraw(batch.conversation(message.conversationId()), message, own),
        Kind.UPDATED);
  }
}
