package chat.parlor.jdbi.internal.file;

import chat.parlor.application.storage.AttachmentStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Where attachments are, in {@code parlor_attachments}. */
public final class JdbiAttachments implements AttachmentStore {
  private static final String SELECT =
      "SELECT id, number, upload_id, message_id, seq FROM parlor_attachments\n";

  private final Handle handle;

  public JdbiAttachments(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void insert(Message message, List<Attachment> attachments) {
    var batch =
        handle.prepareBatch(
            """
            INSERT INTO parlor_attachments (number, id, upload_id, conversation_id, message_id, seq)
            VALUES (?, ?, ?, ?, ?, ?)
            """);
    for (var each : attachments) {
      batch.add(
          each.number(),
          each.id().value(),
          each.uploadId().value(),
          message.conversationId(),
          message.id(),
          message.seq());
    }
    batch.execute();
  }

  @Override
  public Optional<Place> find(AttachmentId id) {
    return handle.select(SELECT + "WHERE id = ?", id.value()).map(JdbiAttachments::read).findOne();
  }

  @Override
  public List<Place> list(ConversationId conversation, long number, long seq, int limit) {
    // H2 walks an index in order only if the order names all its columns.
    String query =
        """
        WHERE conversation_id = ? AND number < ? AND seq > ?
        ORDER BY conversation_id, number DESC LIMIT ?
        """;
    return handle
        .select(SELECT + query, conversation, number, seq, limit)
        .map(JdbiAttachments::read)
        .list();
  }

  @Override
  public void delete(Collection<AttachmentId> ids) {
    handle
        .createUpdate("DELETE FROM parlor_attachments WHERE id = ANY(:ids)")
        .bind("ids", Arguments.uuids(ids, AttachmentId::value))
        .execute();
  }

  private static Place read(ResultSet row, StatementContext context) throws SQLException {
    return new Place(
        new AttachmentId(Columns.uuid(row, "id")),
        row.getLong("number"),
        new UploadId(Columns.uuid(row, "upload_id")),
        new MessageId(Columns.uuid(row, "message_id")),
        row.getLong("seq"));
  }
}
