package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.notice.OwnChange;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.internal.Reader;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.conversation.internal.ViewChange;
import chat.parlor.domain.user.UserId;
import java.util.Optional;
import java.util.function.Function;

/** Changes to a member's own view, of which only that member is told. */
public final class OwnViews {
  private OwnViews() {}

  /** Changes the member's view as {@code rule} says. Returns whether that changed anything. */
  public static boolean change(
      Batch batch, Seat seat, Function<Reader, Optional<ViewChange>> rule) {
    var change = rule.apply(Sight.from(batch, seat).reader());
    change.ifPresent(
        made -> store(batch, made, new OwnChange.Arranged(made.conversation(), made.view())));
    return change.isPresent();
  }

  /** Hides a message, unless it is out of the member's sight already. Returns whether it did. */
  public static boolean hide(Batch batch, Sight.Of seen) {
    if (!seen.isVisible()) return false;
    var message = seen.message();
    var change = seen.sight().reader().hideOne();
    long rev = change.conversation().rev();
    batch.views().hide(seen.seat().userId(), message, rev);
    store(batch, change, new OwnChange.Hid(message.id()));
    return true;
  }

  /** Takes a {@code rev} for something that one member alone is told. */
  public static void note(Batch batch, Conversation after, UserId user, OwnChange told) {
    batch.ledger().advance(after);
    batch.announce(new Notice.ViewChanged(after.id(), after.rev(), user, told));
  }

  private static void store(Batch batch, ViewChange change, OwnChange told) {
    batch.views().save(change.membership(), change.view());
    note(batch, change.conversation(), change.membership().userId(), told);
  }
}
