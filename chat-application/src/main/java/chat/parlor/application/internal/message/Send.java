package chat.parlor.application.internal.message;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Directs;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.file.Claim;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Submission;
import chat.parlor.application.message.Target;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.Pair;
import chat.parlor.domain.file.internal.UploadIds;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.internal.Body;
import chat.parlor.domain.message.internal.ClientId;
import chat.parlor.domain.message.internal.Content;
import chat.parlor.domain.user.UserId;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A message to send. Its input is checked before anything is queued. */
final class Send {
  private final UserId sender;
  private final Target target;
  private final Body body;
  private final UploadIds uploads;
  private final @Nullable ClientId clientId;
  private final HouseRules rules;

  Send(UserId sender, Draft draft, HouseRules rules) {
    this.rules = rules;
    this.sender = sender;
    target = draft.target();
    uploads = new UploadIds(draft.attachments());
    body =
        Body.written(
            draft.content(), draft.contentType(), !uploads.isEmpty(), draft.replyTo().orElse(null));
    clientId = draft.clientId().map(ClientId::new).orElse(null);
  }

  /** Whether {@link #command} would block. */
  boolean waitsFor(Filing filing) {
    return rules.vetting().isOn() || filing.mustCheck(uploads);
  }

  /** Has the files and the text checked, where need be, and gives the command for the writer. */
  Command<Sent> command(Core core, Filing filing) {
    var claim = filing.claim(sender, uploads);
    var question =
        rules.vetting().isOn() ? core.read(this::question) : Optional.<Vetting.Question>empty();
    var words = question.map(rules.vetting()::verdictOn).orElse(body::content);
    return batch -> prepare(batch, claim, words);
  }

  /** Empty for a retry. */
  private Optional<Vetting.Question> question(Stores stores) {
    var kind = Submission.Kind.SEND;
    String text = body.content().value();
    var seat = Targets.find(stores, target, sender);
    if (seat.isPresent()) {
      return seat.filter(found -> Posting.wouldBeNew(stores, found, clientId))
          .map(found -> Vetting.Question.at(found, kind, text, body.type(), !uploads.isEmpty()));
    }
    var receiver = target.userId().orElseThrow();
    Regards.toward(stores, sender, receiver).requireOpenToMessages();
    return Optional.of(
        new Vetting.Question(
            kind,
            sender,
            Optional.empty(),
            Optional.of(receiver),
            text,
            body.type(),
            !uploads.isEmpty()));
  }

  private Supplier<Sent> prepare(Batch batch, Claim claim, Supplier<Content> words) {
    if (target.userId().isPresent()) {
      var pair = new Pair(sender, target.userId().get());
      var existing = Directs.willChange(batch, pair);
      existing.ifPresent(id -> Posting.prepare(batch, id, sender, clientId));
      // Refused here, so that no conversation is made for a send that fails.
      if (existing.isEmpty() && body.replyTo() != null) throw Refusals.replyToElsewhere();
      return () -> {
        if (existing.isEmpty()) verifyUnlessOpened(batch, pair, claim, words);
        return post(batch, existing.orElseGet(() -> Directs.open(batch, pair)), claim, words);
      };
    }
    var id = target.conversationId().orElseThrow();
    Posting.prepare(batch, id, sender, clientId);
    return () -> post(batch, id, claim, words);
  }

  /**
   * A twin of this send may have just opened the conversation and spent the files. This is then its
   * retry.
   */
  private static void verifyUnlessOpened(
      Batch batch, Pair pair, Claim claim, Supplier<Content> words) {
    try {
      Objects.requireNonNull(words.get());
      claim.verify(batch);
    } catch (Refusal refusal) {
      if (batch.conversations().findDirect(pair.opener(), pair.other()).isEmpty()) throw refusal;
    }
  }

  private Sent post(Batch batch, ConversationId id, Claim claim, Supplier<Content> words) {
    var posting = Posting.at(batch, target, id, sender, clientId);
    var retry = posting.retry();
    if (retry.isPresent()) return retry.get();
    posting.requireHearing();
    var vetted = body.saying(words.get());
    var cooldown = rules.cooldown();
    // Several files may well go out under one caption.
    if (cooldown.isOn() && uploads.isEmpty()) posting.requireCooled(vetted, cooldown);
    return posting.post(vetted, claim::attach);
  }
}
