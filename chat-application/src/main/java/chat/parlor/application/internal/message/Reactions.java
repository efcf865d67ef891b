package chat.parlor.application.internal.message;

import chat.parlor.application.internal.conversation.OwnViews;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.notice.Notice.MessageChanged.Kind;
import chat.parlor.application.internal.notice.OwnChange;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Emoji;
import chat.parlor.domain.message.internal.ReactionChange;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The commands that put a reaction on a message, and take it off. */
final class Reactions {
  private Reactions() {}

  static Command<Message> add(UserId user, MessageId id, Emoji emoji) {
    return change(
        user, id, (seen, own) -> ReactionChange.add(seen.seat(), seen.message(), own, emoji));
  }

  static Command<Message> remove(UserId user, MessageId id, Emoji emoji) {
    return change(
        user, id, (seen, own) -> ReactionChange.remove(seen.seat(), seen.message(), own, emoji));
  }

  static Command<Message> toggle(UserId user, MessageId id, Emoji emoji) {
    return change(
        user,
        id,
        (seen, own) ->
            ReactionChange.remove(seen.seat(), seen.message(), own, emoji)
                .or(() -> ReactionChange.add(seen.seat(), seen.message(), own, emoji)));
  }

  private static Command<Message> change(
      UserId user,
      MessageId id,
      BiFunction<Sight.Of, List<String>, Optional<ReactionChange>> rule) {
    return Revisions.of(
        user,
        id,
        (batch, seen) -> {
          var message = seen.requireVisible().message();
          var own = batch.reactions().of(user, List.of(message)).getOrDefault(id, List.of());
          var change = rule.apply(seen, own);
          if (change.filter(made -> made.own().size() > own.size()).isPresent()) {
            Regards.requireHeard(batch, seen.seat());
          }
          change.ifPresent(made -> storeOwn(batch, user, own, made));
          return Revisions.store(batch, seen, change.map(ReactionChange::change), Kind.UPDATED);
        });
  }

  private static void storeOwn(Batch batch, UserId user, List<String> before, ReactionChange made) {
    var message = made.change().message();
    for (String emoji : made.own()) {
      if (!before.contains(emoji)) batch.reactions().add(message, user, emoji);
    }
    for (String emoji : before) {
      if (!made.own().contains(emoji)) batch.reactions().remove(message, user, emoji);
    }
    OwnViews.note(batch, made.noted(), user, new OwnChange.Reacted(message.id(), made.own()));
  }
}
