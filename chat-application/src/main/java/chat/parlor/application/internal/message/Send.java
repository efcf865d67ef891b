package chat.parlor.application.internal.message;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.conversation.Directs;
import chat.parlor.application.internal.conversation.Receipts;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.application.storage.MessageStore.ClientKey;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.Pair;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Author;
import chat.parlor.domain.message.internal.ClientId;
import chat.parlor.domain.message.internal.Content;
import chat.parlor.domain.user.UserId;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The command that sends a message. Its input is checked before it is queued. */
final class Send implements Command<Sent> {
  private final UserId sender;
  private final Target target;
  private final Content content;
  private final @Nullable ClientId clientId;

  Send(UserId sender, Draft draft) {
    this.sender = sender;
    target = draft.target();
    content = new Content(draft.content());
    clientId = draft.clientId().map(ClientId::new).orElse(null);
  }

  @Override
  public Supplier<Sent> prepare(Batch batch) {
    if (target instanceof Target.DirectWith direct) {
      var pair = new Pair(sender, direct.id());
      var existing = Directs.willChange(batch, pair);
      existing.flatMap(this::keyIn).ifPresent(batch::willLookUp);
      return () -> post(batch, existing.orElseGet(() -> Directs.open(batch, pair)));
    }
    var id = Targets.idOf(target);
    batch.willChange(id);
    keyIn(id).ifPresent(batch::willLookUp);
    return () -> post(batch, id);
  }

  private Sent post(Batch batch, ConversationId id) {
    var ledger = batch.ledger();
    var author =
        new Author(Targets.seat(target, batch.conversation(id), sender, ledger.sender(id, sender)));
    var first = keyIn(id).flatMap(ledger::sentWith);
    if (first.isPresent()) {
      return new Outcome(
          Receipts.stamp(batch, batch.messages().find(first.get()).orElseThrow()), true);
    }
    var change =
        author.post(
            new MessageId(batch.newId()), batch.newNumber(), content, clientId, batch.now());
    ledger.append(change);
    batch.announce(
        audience -> audience.messageChanged(change, new Event.MessageCreated(change.message())));
    return new Outcome(change.message(), false);
  }

  private Optional<ClientKey> keyIn(ConversationId id) {
    return Optional.ofNullable(clientId).map(key -> new ClientKey(id, sender, key.value()));
  }

  private record Outcome(Message message, boolean isRepeat) implements Sent {}
}
