package chat.parlor.application.internal.message;

import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.conversation.Stamps;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.core.Releases;
import chat.parlor.application.internal.notice.Notice.MessageChanged.Kind;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.message.Submission;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Author;
import chat.parlor.domain.message.internal.Content;
import chat.parlor.domain.message.internal.MessageChange;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** What every change to an existing message shares, and the two that change its text. */
final class Revisions {
  private Revisions() {}

  /** A command that runs {@code step} on a message, under its conversation's lock. */
  static <T> Command<T> of(UserId user, MessageId id, BiFunction<Batch, Sight.Of, T> step) {
    return batch -> {
      batch.willChange(batch.message(id).conversationId());
      // Read again: it may have changed before the lock was taken, or earlier in this batch.
      return () -> step.apply(batch, Sight.of(batch, user, id));
    };
  }

  /** The text that an edit is to store. */
  static Content vet(Core core, Vetting vetting, UserId user, MessageId id, Content content) {
    if (!vetting.isOn()) return content;
    return core.read(
            stores -> {
              var seen = Sight.of(stores, user, id).requireVisible();
              var message = seen.message();
              Regards.requireHeard(stores, seen.seat());
              return new Author(seen.seat())
                  .edit(message, content, List.of(), core.now())
                  .map(
                      change ->
                          Vetting.Question.at(
                              seen.seat(),
                              Submission.Kind.EDIT,
                              content.value(),
                              message.contentType(),
                              !message.attachments().isEmpty()));
            })
        .map(question -> vetting.verdictOn(question).get())
        .orElse(content);
  }

  static Command<Message> edit(UserId user, MessageId id, Content content) {
    return of(
        user,
        id,
        (batch, seen) -> {
          var before = seen.requireVisible().message();
          Regards.requireHeard(batch, seen.seat());
          var change =
              new Author(seen.seat())
                  .edit(before, content, Callouts.named(batch, content), batch.now());
          change.ifPresent(made -> Callouts.correct(batch, before, made.message()));
          return store(batch, seen, change, Kind.EDITED);
        });
  }

  /** Hiding a message does not cost its sender the right to delete it for everyone. */
  static Command<Message> delete(UserId user, MessageId id, Releases releases, boolean ownOnly) {
    return of(
        user,
        id,
        (batch, seen) -> {
          var before = seen.message();
          var author = new Author(seen.seat());
          if (ownOnly) author.requireOwn(before);
          var change = author.delete(before, batch.now());
          change.ifPresent(made -> release(batch, releases, before, made.message()));
          return store(batch, seen, change, Kind.DELETED);
        });
  }

  /**
   * Stores and announces a change, if there is one, and gives the message as the member now sees
   * it.
   */
  static Message store(Batch batch, Sight.Of seen, Optional<MessageChange> change, Kind kind) {
    change.ifPresent(made -> publish(batch, made, kind));
    return Stamps.forUser(
        batch, seen.seat().userId(), change.map(MessageChange::message).orElse(seen.message()));
  }

  static void publish(Batch batch, MessageChange change, Kind kind) {
    batch.ledger().revise(change);
    batch.announce(Stamps.notice(batch, kind, change.message()));
  }

  /** Lets go of all that is stored beside a message which has been deleted. */
  static void release(Batch batch, Releases releases, Message before, Message deleted) {
    releases.attachmentsOf(batch, before);
    Callouts.correct(batch, before, deleted);
    if (!before.reactions().isEmpty()) batch.reactions().removeAll(before);
  }
}
