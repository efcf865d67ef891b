package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.Pair;
import java.util.Optional;

/** Finds or makes the direct conversation of a pair. */
public final class Directs {
  private Directs() {}

  /** While preparing a command: asks for the lock of the pair's conversation, if it has one. */
  public static Optional<ConversationId> willChange(Batch batch, Pair pair) {
    var id = batch.conversations().findDirect(pair.opener(), pair.other());
    id.ifPresent(batch::willChange);
    return id;
  }

  /** The conversation of a pair that had none when the batch was prepared. */
  public static ConversationId open(Batch batch, Pair pair) {
    var made = batch.conversations().findDirect(pair.opener(), pair.other());
    if (made.isEmpty()) return create(batch, pair);
    batch.ledger().requireForeseen(made.get());
    return made.get();
  }

  private static ConversationId create(Batch batch, Pair pair) {
    batch.user(pair.opener());
    batch.user(pair.other());
    Regards.toward(batch, pair.opener(), pair.other()).requireOpenToMessages();
    var empty = pair.found(new ConversationId(batch.newId()), batch.newNumber(), batch.now());
    batch.ledger().create(empty);
    var half = Members.admitFounder(batch, empty, pair.opener(), Role.MEMBER);
    return Members.admitFounder(batch, half, pair.other(), Role.MEMBER).id();
  }
}
