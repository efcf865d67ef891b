package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.Notes;
import chat.parlor.domain.user.UserId;

/** Finds or makes a user's saved notes. */
final class SavedNotes {
  private SavedNotes() {}

  static ConversationId open(Batch batch, UserId user) {
    return batch.conversations().findSaved(user).orElseGet(() -> create(batch, user));
  }

  private static ConversationId create(Batch batch, UserId user) {
    batch.user(user);
    var empty =
        Notes.found(new ConversationId(batch.newId()), batch.newNumber(), user, batch.now());
    batch.ledger().create(empty);
    return Members.admitFounder(batch, empty, user, Role.OWNER).id();
  }
}
