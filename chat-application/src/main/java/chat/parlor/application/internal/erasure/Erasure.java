package chat.parlor.application.internal.erasure;

import chat.parlor.application.internal.core.Purger;
import chat.parlor.application.internal.message.Traces;
import chat.parlor.application.internal.room.RoomChanges;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.user.UserId;
import java.util.function.Supplier;

/**
 * Erases what a deleted user left in their conversations, one small step at a time. Each message
 * goes as if its sender had deleted it, so that counts, catching up and live clients stay right.
 */
public final class Erasure {
  private static final int MESSAGES_AT_A_TIME = 25;

  private final Purger purger;

  Erasure(Purger purger) {
    this.purger = purger;
  }

  /** A step for any user whose erasing is unfinished. It gives whether there was one. */
  public static Command<Boolean> ofAnyone(Purger purger) {
    return batch -> {
      var step =
          batch.erasures().unfinished().stream()
              .findFirst()
              .map(user -> new Erasure(purger).of(user).prepare(batch));
      return () -> step.map(Supplier::get).isPresent();
    };
  }

  /** The next step for this user. It gives whether more is left. */
  Command<Boolean> of(UserId user) {
    return batch -> {
      var foreseen = batch.erasures().current(user).map(Membership::conversationId);
      foreseen.ifPresent(batch::willChange);
      return () -> {
        var member = batch.erasures().current(user);
        if (member.isEmpty()) {
          if (purger.releases().unusedOf(batch, user, MESSAGES_AT_A_TIME)) return true;
          batch.erasures().end(user);
        } else if (foreseen.equals(member.map(Membership::conversationId))) {
          step(batch, member.get());
        }
        return member.isPresent();
      };
    };
  }

  private void step(Batch batch, Membership member) {
    var id = member.conversationId();
    if (member.isActive() && batch.ledger().holds(id)) RoomChanges.depart(batch, member, purger);
    if (!batch.ledger().holds(id)
        || !(eraseMessages(batch, member) || eraseReactions(batch, member))) {
      batch.erasures().pass(member);
    }
  }

  private boolean eraseMessages(Batch batch, Membership member) {
    var messages = batch.erasures().messagesOf(member, MESSAGES_AT_A_TIME);
    if (messages.isEmpty()) return false;
    messages.forEach(message -> Traces.erase(batch, purger.releases(), message));
    batch.erasures().reached(member, messages.get(messages.size() - 1).seq());
    return true;
  }

  private static boolean eraseReactions(Batch batch, Membership member) {
    var seqs = batch.erasures().reactedTo(member, MESSAGES_AT_A_TIME);
    for (var message : batch.messages().at(batch.conversation(member.conversationId()), seqs)) {
      Traces.withdrawReactions(batch, message, member.userId());
    }
    return !seqs.isEmpty();
  }
}
