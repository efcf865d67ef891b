package chat.parlor.application.internal.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Receipts;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Messages;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Author;
import chat.parlor.domain.message.internal.Content;
import chat.parlor.domain.message.internal.MessageChange;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Messages, for one user. */
public final class MessageUseCases implements Messages {
  private final Core core;
  private final UserId user;

  public MessageUseCases(Core core, UserId user) {
    this.core = core;
    this.user = user;
  }

  @Override
  public Sent send(Draft draft) {
    return core.writer().run(user, new Send(user, draft));
  }

  @Override
  public CompletableFuture<Sent> sendAsync(Draft draft) {
    return core.writer().submit(user, () -> new Send(user, draft));
  }

  @Override
  public Message get(MessageId id) {
    return core.read(
        stores -> {
          var message = find(stores, id);
          author(stores, message);
          return Receipts.stamp(stores, message);
        });
  }

  @Override
  public Message edit(MessageId id, String content) {
    var text = new Content(content);
    return revise(
        id, (author, message, now) -> author.edit(message, text, now), Event.MessageEdited::new);
  }

  @Override
  public Message delete(MessageId id) {
    return revise(id, Author::delete, Event.MessageDeleted::new);
  }

  @Override
  public Page<Message> history(Target target, HistoryQuery query, PageRequest page) {
    return core.read(
        stores ->
            Targets.find(stores, target, user)
                .map(seat -> History.page(stores, seat.conversation(), query, page))
                .orElseGet(() -> new Slice<>(List.of(), Optional.empty())));
  }

  private Message revise(MessageId id, Rule rule, Function<Message, Event> event) {
    return core.writer()
        .run(
            user,
            batch -> {
              batch.willChange(find(batch, id).conversationId());
              return () -> {
                // Read again: it may have changed before the lock was taken, or earlier in this
                // batch.
                var message = Receipts.stamp(batch, find(batch, id));
                var change = rule.apply(author(batch, message), message, batch.now());
                change.ifPresent(made -> store(batch, made, event.apply(made.message())));
                return change.map(MessageChange::message).orElse(message);
              };
            });
  }

  private static void store(Batch batch, MessageChange change, Event event) {
    batch.ledger().revise(change);
    batch.announce(audience -> audience.messageChanged(change, event));
  }

  private Author author(Stores stores, Message message) {
    var id = message.conversationId();
    return Author.at(stores.conversation(id), stores.memberships().find(id, user));
  }

  private static Message find(Stores stores, MessageId id) {
    return stores.messages().find(id).orElseThrow(Refusals::messageNotFound);
  }

  @FunctionalInterface
  private interface Rule {
    Optional<MessageChange> apply(Author author, Message message, Instant now);
  }
}
