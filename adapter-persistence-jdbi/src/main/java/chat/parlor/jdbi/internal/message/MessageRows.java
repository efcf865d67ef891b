package chat.parlor.jdbi.internal.message;

import chat.parlor.application.storage.MessageStore.Appended;
import chat.parlor.application.storage.MessageStore.ClientKey;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.Origin;
import chat.parlor.domain.message.Reaction;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.file.AttachmentColumn;
import chat.parlor.jdbi.internal.sql.Bulk;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Sha256;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a message becomes a row of {@code parlor_messages}, and back. */
final class MessageRows {
  /** The columns that {@link #read} needs, of the table named {@code m}. */
  static final String SELECT =
      """
      SELECT m.number, m.id, m.conversation_id, m.in_room, m.seq, m.rev, m.sender_id, m.receiver_id,
             m.client_id, m.content, m.content_type, m.reply_to_id, m.origin_message_id,
             m.origin_sender_id, m.mentions, m.reactions, m.pinned_at, m.pinned_by, m.created_at,
             m.edited_at, m.deleted_at, m.attachments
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
              Bulk.text("content", row -> row.message().content()),
              Bulk.bool("in_room", row -> row.message().isInRoom()),
              Bulk.text("content_type", row -> mediaType(row.message())),
              Bulk.uuid(
                  "reply_to_id",
                  row -> row.message().replyToId().map(MessageId::value).orElse(null)),
              Bulk.uuid("origin_message_id", row -> originMessage(row.message())),
              Bulk.uuid("origin_sender_id", row -> originSender(row.message())),
              Bulk.text("attachments", row -> AttachmentColumn.write(row.message().attachments())),
              Bulk.text("mentions", row -> mentions(row.message()))));

  static final Bulk<Message> REVISE =
      Bulk.update(
          "parlor_messages",
          Bulk.int8("number", Message::number),
          List.of(
              Bulk.int8("rev", Message::rev),
              Bulk.text("content", Message::content),
              Bulk.uuid("origin_message_id", MessageRows::originMessage),
              Bulk.uuid("origin_sender_id", MessageRows::originSender),
              Bulk.text("attachments", message -> AttachmentColumn.write(message.attachments())),
              Bulk.text("mentions", MessageRows::mentions),
              Bulk.text("reactions", MessageRows::reactions),
              Bulk.time("pinned_at", message -> message.pinnedAt().orElse(null)),
              Bulk.uuid("pinned_by", message -> message.pinnedBy().map(UserId::value).orElse(null)),
              Bulk.time("edited_at", message -> message.editedAt().orElse(null)),
              Bulk.time("deleted_at", message -> message.deletedAt().orElse(null))));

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
    var origin = Columns.messageOrNull(row, "origin_message_id");
    String type = row.getString("content_type");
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
        .isInRoom(row.getBoolean("in_room"))
        .contentType(type == null ? ContentType.TEXT : ContentType.valueOf(type))
        .replyToId(Columns.messageOrNull(row, "reply_to_id"))
        .forwardedFrom(
            origin == null
                ? null
                : Origin.builder()
                    .messageId(origin)
                    .senderId(Columns.user(row, "origin_sender_id"))
                    .build())
        .attachments(AttachmentColumn.read(row.getString("attachments")))
        .mentions(split(row.getString("mentions"), id -> new UserId(UUID.fromString(id))))
        .reactions(split(row.getString("reactions"), MessageRows::reaction))
        .pinnedAt(Columns.timeOrNull(row, "pinned_at"))
        .pinnedBy(Columns.userOrNull(row, "pinned_by"))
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

  private static @Nullable String mediaType(Message message) {
    return message.contentType().isMedia() ? message.contentType().name() : null;
  }

  private static @Nullable UUID originMessage(Message message) {
    return message.forwardedFrom().map(origin -> origin.messageId().value()).orElse(null);
  }

  private static @Nullable UUID originSender(Message message) {
    return message.forwardedFrom().map(origin -> origin.senderId().value()).orElse(null);
  }

  private static @Nullable String mentions(Message message) {
    return join(message.mentions(), UserId::toString);
  }

  private static @Nullable String reactions(Message message) {
    return join(message.reactions(), reaction -> reaction.count() + ":" + reaction.emoji());
  }

  private static Reaction reaction(String word) {
    int colon = word.indexOf(':');
    return Reaction.builder()
        .emoji(word.substring(colon + 1))
        .count(Integer.parseInt(word.substring(0, colon)))
        .build();
  }

  private static <T> @Nullable String join(List<T> items, Function<T, String> word) {
    return items.isEmpty() ? null : items.stream().map(word).collect(Collectors.joining(" "));
  }

  private static <T> List<T> split(@Nullable String words, Function<String, T> item) {
    return words == null ? List.of() : Stream.of(words.split(" ", -1)).map(item).toList();
  }

  private static byte[] bytes(UUID id) {
    return ByteBuffer.allocate(16)
        .putLong(id.getMostSignificantBits())
        .putLong(id.getLeastSignificantBits())
        .array();
  }
}
