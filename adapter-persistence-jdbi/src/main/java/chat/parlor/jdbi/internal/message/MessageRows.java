package chat.parlor.jdbi.internal.message;

import chat.parlor.application.storage.MessageStore.Appended;
import chat.parlor.application.storage.MessageStore.ClientKey;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Bulk;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Sha256;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How a message becomes a row of {@code parlor_messages}, and back. */
final class MessageRows {
  /** The columns that {@link #read} needs, of the table named {@code m}. */
  static final String SELECT =
      """
      SELECT m.number, m.id, m.conversation_id, m.seq, m.rev, m.sender_id, m.receiver_id,
             m.client_id, m.content, m.created_at, m.edited_at, m.deleted_at
      """;

  static final Bulk<Appended> INSERT =
      Bulk.insert(
          "parlor_messages",
          List.of(
              Bulk.int8("number", row -> row.message().number()),
              Bulk.uuid("id", row -> row.message().id().value()),
              Bulk.int8("conversation_number", row -> row.conversation().number()),
              Bulk.int8("seq", row -> row.message().seq()),
              Bulk.int8("membership_number", row -> row.sender().number()),
              Bulk.int8("sent_count", Appended::sentCount),
              Bulk.int8("created_rev", row -> row.message().rev()),
              Bulk.int8("rev", row -> row.message().rev()),
              Bulk.uuid("conversation_id", row -> row.message().conversationId().value()),
              Bulk.uuid("sender_id", row -> row.message().senderId().value()),
              Bulk.uuid(
                  "receiver_id", row -> row.message().receiverId().map(UserId::value).orElse(null)),
              Bulk.time("created_at", row -> row.message().createdAt()),
              Bulk.int4("client_hash", row -> clientHash(row.message())),
              Bulk.text("client_id", row -> row.message().clientId().orElse(null)),
              Bulk.text("content", row -> row.message().content())));

  private MessageRows() {}

  /**
   * Narrows the search for an earlier send to a row or two, whose real keys then decide. It is
   * stored, so it can never change. A strong digest keeps a client from piling rows on one value.
   */
  static int hash(ClientKey key) {
    var digest = Sha256.digest();
    digest.update(bytes(key.conversation().value()));
    digest.update(bytes(key.sender().value()));
    return ByteBuffer.wrap(digest.digest(key.clientId().getBytes(StandardCharsets.UTF_8))).getInt();
  }

  static Message read(ResultSet row) throws SQLException {
    return Message.builder()
        .number(row.getLong("number"))
        .id(new MessageId(Columns.uuid(row, "id")))
        .conversationId(Columns.conversation(row, "conversation_id"))
        .seq(row.getLong("seq"))
        .rev(row.getLong("rev"))
        .senderId(Columns.user(row, "sender_id"))
        .receiverId(Columns.userOrNull(row, "receiver_id"))
        .clientId(row.getString("client_id"))
        .content(row.getString("content"))
        .createdAt(Columns.time(row, "created_at"))
        .editedAt(Columns.timeOrNull(row, "edited_at"))
        .deletedAt(Columns.timeOrNull(row, "deleted_at"))
        .build();
  }

  static ClientKey key(Message message) {
    return new ClientKey(
        message.conversationId(), message.senderId(), message.clientId().orElseThrow());
  }

  private static @Nullable Integer clientHash(Message message) {
    return message.clientId().isPresent() ? hash(key(message)) : null;
  }

  private static byte[] bytes(UUID id) {
    return ByteBuffer.allocate(16)
        .putLong(id.getMostSignificantBits())
        .putLong(id.getLeastSignificantBits())
        .array();
  }
}
