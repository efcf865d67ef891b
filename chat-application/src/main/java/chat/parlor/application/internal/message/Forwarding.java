package chat.parlor.application.internal.message;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Submission;
import chat.parlor.application.message.Target;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.message.internal.Body;
import chat.parlor.domain.message.internal.ClientId;
import chat.parlor.domain.message.internal.Content;
import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The command that forwards a message. Every conversation is checked before any is written to. */
final class Forwarding {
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

  /** Has the hook review each copy, if there is one, and gives the command for the writer. */
  Command<List<Sent>> command(Core core, Vetting vetting) {
    if (!vetting.isOn()) return batch -> prepare(batch, (id, body) -> body);
    var questions = core.read(this::questions);
    var verdicts = new HashMap<ConversationId, Supplier<Content>>();
    questions.forEach((id, question) -> verdicts.put(id, vetting.verdictOn(question)));
    return batch ->
        prepare(
            batch,
            (id, body) -> {
              if (!Objects.requireNonNull(questions.get(id))
                  .content()
                  .equals(body.content().value())) {
                throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    "message_changed",
                    "That message has just been edited. Forward it again.");
              }
              return body.saying(Objects.requireNonNull(verdicts.get(id)).get());
            });
  }

  /** None for a copy that is a retry. */
  private Map<ConversationId, Vetting.Question> questions(Stores stores) {
    var seats =
        conversations.stream()
            .map(id -> stores.seat(id, sender))
            .filter(seat -> Posting.wouldBeNew(stores, seat, clientId))
            .toList();
    var questions = new LinkedHashMap<ConversationId, Vetting.Question>();
    if (seats.isEmpty()) return questions;
    var body = body(stores);
    for (var seat : seats) {
      questions.put(
          seat.conversation().id(),
          Vetting.Question.at(
              seat,
              Submission.Kind.FORWARD,
              body.content().value(),
              body.type(),
              !body.attachments().isEmpty()));
    }
    return questions;
  }

  private Body body(Stores stores) {
    return Body.forwarded(
        Sight.of(stores, sender, forward.source()).requireVisible().message(),
        forward.includesAuthor());
  }

  private Supplier<List<Sent>> prepare(Batch batch, BiFunction<ConversationId, Body, Body> vetted) {
    // The source's lock orders this against its deletion, and against the sender's removal there.
    batch
        .messages()
        .find(forward.source())
        .ifPresent(source -> batch.willChange(source.conversationId()));
    conversations.forEach(id -> Posting.prepare(batch, id, sender, clientId));
    return () -> copy(batch, vetted);
  }

  private List<Sent> copy(Batch batch, BiFunction<ConversationId, Body, Body> vetted) {
    var postings =
        conversations.stream()
            .map(id -> Posting.at(batch, Target.conversation(id), id, sender, clientId))
            .toList();
    var fresh = postings.stream().filter(posting -> posting.retry().isEmpty()).toList();
    // A retry gives its copies back whatever has become of the source.
    if (fresh.isEmpty()) {
      return postings.stream().flatMap(posting -> posting.retry().stream()).toList();
    }
    var body = body(batch);
    fresh.forEach(Posting::requireHearing);
    var bodies = new HashMap<Posting, Body>();
    fresh.forEach(
        posting ->
            bodies.put(posting, vetted.apply(posting.author().seat().conversation().id(), body)));
    return postings.stream()
        .map(
            posting ->
                posting
                    .retry()
                    .orElseGet(
                        () ->
                            posting.post(
                                Objects.requireNonNull(bodies.get(posting)),
                                same -> copies(batch, body.attachments()))))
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
