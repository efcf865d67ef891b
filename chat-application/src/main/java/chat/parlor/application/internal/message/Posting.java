package chat.parlor.application.internal.message;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Stamps;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.application.storage.MessageStore.ClientKey;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Author;
import chat.parlor.domain.message.internal.Body;
import chat.parlor.domain.message.internal.ClientId;
import chat.parlor.domain.message.internal.Cooldown;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One sender's new message in one locked conversation, whether written or forwarded. */
record Posting(Batch batch, Author author, @Nullable ClientId clientId) {

  /** While preparing: asks for the lock, and for any earlier message with this key. */
  static void prepare(Batch batch, ConversationId id, UserId sender, @Nullable ClientId clientId) {
    batch.willChange(id);
    if (clientId != null) batch.willLookUp(new ClientKey(id, sender, clientId.value()));
  }

  /** The access check, which a retry must pass too. */
  static Posting at(
      Batch batch, Target target, ConversationId id, UserId sender, @Nullable ClientId clientId) {
    var seat =
        Targets.seat(target, batch.conversation(id), sender, batch.ledger().sender(id, sender));
    return new Posting(batch, new Author(seat), clientId);
  }

  /** For a read ahead of the writer: false for a retry, and a refusal for one who may not post. */
  static boolean wouldBeNew(Stores stores, Seat seat, @Nullable ClientId clientId) {
    if (clientId != null) {
      var key = new ClientKey(seat.conversation().id(), seat.userId(), clientId.value());
      if (!stores.messages().findByClientKeys(List.of(key)).isEmpty()) return false;
    }
    requireHearing(stores, new Author(seat));
    return true;
  }

  /** The message that this is a retry of, in its present state. */
  Optional<Sent> retry() {
    if (clientId == null) return Optional.empty();
    var seat = author.seat();
    return batch
        .ledger()
        .sentWith(new ClientKey(seat.conversation().id(), seat.userId(), clientId.value()))
        .map(
            first -> new Outcome(Stamps.forUser(batch, seat.userId(), batch.message(first)), true));
  }

  /** Asks the database, so the cooldown holds across nodes and restarts, and keeps no text. */
  void requireCooled(Body body, Cooldown cooldown) {
    var seat = author.seat();
    long seq = batch.messages().lastSeqOf(seat.membership());
    if (seq == 0) return;
    batch
        .messages()
        .range(seat.conversation(), seq, seq)
        .forEach(previous -> cooldown.check(body, previous, batch.now()));
  }

  /** Refuses a sender who may not post here, or whom the other side does not hear. */
  void requireHearing() {
    requireHearing(batch, author);
  }

  private static void requireHearing(Stores stores, Author author) {
    author.requireVoice();
    Regards.requireHeard(stores, author.seat());
  }

  /**
   * Call {@link #requireHearing} first. {@code files} gives the attachments. It may write, so it
   * runs when nothing else can refuse.
   */
  Sent post(Body body, Function<Batch, List<Attachment>> files) {
    var parent = Optional.ofNullable(body.replyTo()).map(this::parent);
    var attachments = files.apply(batch);
    var change =
        author.post(
            new MessageId(batch.newId()),
            batch.newNumber(),
            body.with(attachments),
            Callouts.named(batch, body.content()),
            clientId,
            batch.now());
    var message = change.message();
    batch.ledger().append(change);
    if (!attachments.isEmpty()) batch.attachments().insert(message, attachments);
    parent.ifPresent(answered -> batch.replies().add(message, answered));
    Callouts.add(batch, message, parent);
    batch.announce(Notice.MessageChanged.created(message));
    return new Outcome(message, false);
  }

  /** It may be deleted or hidden by now. A reply that crossed with that is not lost for it. */
  private Message parent(MessageId id) {
    return batch
        .messages()
        .find(id)
        .filter(found -> found.conversationId().equals(author.seat().conversation().id()))
        .orElseThrow(Refusals::replyToElsewhere);
  }

  private record Outcome(Message message, boolean isRetry) implements Sent {}
}
