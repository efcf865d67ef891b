package chat.parlor.application.internal.message;

import chat.parlor.application.internal.conversation.Directs;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.Pair;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.internal.Body;
import chat.parlor.domain.message.internal.ClientId;
import chat.parlor.domain.user.UserId;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The command that sends a message. Its input is checked before it is queued. */
final class Send implements Command<Sent> {
  private final UserId sender;
  private final Target target;
  private final Body body;
  private final @Nullable ClientId clientId;

  Send(UserId sender, Draft draft) {
    this.sender = sender;
    target = draft.target();
    body = Body.written(draft.content(), draft.contentType(), draft.replyTo().orElse(null));
    clientId = draft.clientId().map(ClientId::new).orElse(null);
  }

  @Override
  public Supplier<Sent> prepare(Batch batch) {
    if (target instanceof Target.DirectWith direct) {
      var pair = new Pair(sender, direct.id());
      var existing = Directs.willChange(batch, pair);
      existing.ifPresent(id -> Posting.prepare(batch, id, sender, clientId));
      // Refused here, so that no conversation is made for a send that fails.
      if (existing.isEmpty() && body.replyTo() != null) throw Refusals.replyToElsewhere();
      return () -> post(batch, existing.orElseGet(() -> Directs.open(batch, pair)));
    }
    var id = Targets.idOf(target);
    Posting.prepare(batch, id, sender, clientId);
    return () -> post(batch, id);
  }

  private Sent post(Batch batch, ConversationId id) {
    var posting = Posting.at(batch, target, id, sender, clientId);
    return posting.repeat().orElseGet(() -> posting.post(body));
  }
}
