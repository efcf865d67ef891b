package chat.parlor.application.internal.core;

import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.admin.AuditAction;
import chat.parlor.domain.admin.AuditEntry;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import org.jspecify.annotations.Nullable;

/**
 * Writes the audit trail, in the commit of the act that it records.
 *
 * @param actor null for the host
 */
public record Audit(Batch batch, @Nullable UserId actor) {

  public void ofUser(AuditAction action, UserId user, @Nullable String detail) {
    record(AuditEntry.builder().action(action).userId(user).detail(detail));
  }

  public void ofRoom(AuditAction action, ConversationId room, @Nullable String detail) {
    record(AuditEntry.builder().action(action).roomId(room).detail(detail));
  }

  private void record(AuditEntry.Builder entry) {
    batch
        .admin()
        .record(entry.number(batch.newNumber()).createdAt(batch.now()).actorId(actor).build());
  }
}
