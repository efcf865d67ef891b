package chat.parlor.application.internal.message;

import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.message.internal.Body;
import chat.parlor.domain.message.internal.ClientId;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The command that forwards a message. Every conversation is checked before any is written to. */
final class Forwarding implements Command<List<Sent>> {
  private static final int MAX_CONVERSATIONS = 50;

  private final UserId sender;
  private final Forward forward;
  private final List<ConversationId> conversations;
  private final @Nullable ClientId clientId;

  Forwarding(UserId sender, Forward forward) {
    this.sender = sender;
    this.forward = forward;
    conversations = forward.conversations().stream().distinct().toList();
    if (conversations.isEmpty() || conversations.size() > MAX_CONVERSATIONS) {
      throw Refusal.invalid(
          "conversation_ids", "must name 1 to " + MAX_CONVERSATIONS + " conversations");
    }
    clientId = forward.clientId().map(ClientId::new).orElse(null);
  }

  @Override
  public Supplier<List<Sent>> prepare(Batch batch) {
    // The source's lock orders this against its deletion, and against the sender's removal there.
    batch
        .messages()
        .find(forward.source())
        .ifPresent(source -> batch.willChange(source.conversationId()));
    conversations.forEach(id -> Posting.prepare(batch, id, sender, clientId));
    return () -> copy(batch);
  }

  private List<Sent> copy(Batch batch) {
    var postings =
        conversations.stream()
            .map(id -> Posting.at(batch, Target.conversation(id), id, sender, clientId))
            .toList();
    var fresh = postings.stream().filter(posting -> posting.repeat().isEmpty()).toList();
    // A retry gives its copies back whatever has become of the source.
    if (fresh.isEmpty()) {
      return postings.stream().flatMap(posting -> posting.repeat().stream()).toList();
    }
    var source = Sight.of(batch, sender, forward.source()).requireVisible().message();
    var body = Body.forwarded(source, forward.includesAuthor());
    fresh.forEach(Posting::requireHearing);
    return postings.stream()
        .map(
            posting ->
                posting
                    .repeat()
                    .orElseGet(() -> posting.post(body, same -> copies(batch, body.attachments()))))
        .toList();
  }

  /** The source is locked, so its uploads cannot be discarded before these are stored. */
  private static List<Attachment> copies(Batch batch, List<Attachment> files) {
    return files.stream()
        .map(file -> file.toBuilder().id(new AttachmentId(batch.newId())).number(batch.newNumber()))
        .map(Attachment.Builder::build)
        .toList();
  }
}
