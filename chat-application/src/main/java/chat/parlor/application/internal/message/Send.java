package chat.parlor.application.internal.message;

import chat.parlor.application.internal.conversation.Directs;
import chat.parlor.application.internal.file.Claim;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.Pair;
import chat.parlor.domain.file.internal.UploadIds;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.internal.Body;
import chat.parlor.domain.message.internal.ClientId;
import chat.parlor.domain.message.internal.Cooldown;
import chat.parlor.domain.user.UserId;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A message to send. Its input is checked before anything is queued. */
final class Send {
  private final UserId sender;
  private final Target target;
  private final Body body;
  private final UploadIds uploads;
  private final @Nullable ClientId clientId;
  private final Cooldown cooldown;

  Send(UserId sender, Draft draft, Cooldown cooldown) {
    this.cooldown = cooldown;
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
    return filing.mustCheck(uploads);
  }

  /** Has the files checked, if there are any, and gives the command for the writer. */
  Command<Sent> command(Filing filing) {
    var claim = filing.claim(sender, uploads);
    return batch -> prepare(batch, claim);
  }

  private Supplier<Sent> prepare(Batch batch, Claim claim) {
    if (target instanceof Target.DirectWith direct) {
      var pair = new Pair(sender, direct.id());
      var existing = Directs.willChange(batch, pair);
      existing.ifPresent(id -> Posting.prepare(batch, id, sender, clientId));
      // Refused here, so that no conversation is made for a send that fails.
      if (existing.isEmpty() && body.replyTo() != null) throw Refusals.replyToElsewhere();
      return () -> {
        if (existing.isEmpty()) verifyUnlessOpened(batch, pair, claim);
        return post(batch, existing.orElseGet(() -> Directs.open(batch, pair)), claim);
      };
    }
    var id = Targets.idOf(target);
    Posting.prepare(batch, id, sender, clientId);
    return () -> post(batch, id, claim);
  }

  /**
   * A twin of this send may have just opened the conversation and spent the files. This is then its
   * retry.
   */
  private static void verifyUnlessOpened(Batch batch, Pair pair, Claim claim) {
    try {
      claim.verify(batch);
    } catch (Refusal refusal) {
      if (batch.conversations().findDirect(pair.opener(), pair.other()).isEmpty()) throw refusal;
    }
  }

  private Sent post(Batch batch, ConversationId id, Claim claim) {
    var posting = Posting.at(batch, target, id, sender, clientId);
    var repeat = posting.repeat();
    if (repeat.isPresent()) return repeat.get();
    posting.requireHearing();
    // Several files may well go out under one caption.
    if (cooldown.isOn() && uploads.isEmpty()) posting.requireCooled(body, cooldown);
    return posting.post(body, claim::attach);
  }
}
