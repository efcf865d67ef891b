package chat.parlor.jdbi.internal.message;

import chat.parlor.application.storage.ReactionStore;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Who reacted with what, in {@code parlor_reactions}. */
public final class JdbiReactions implements ReactionStore {
  /** An outer join keeps H2 from starting at the reactions. */
  private static final String OWN =
      """
      SELECT t.id, r.emoji
      FROM UNNEST(CAST(? AS UUID ARRAY), CAST(? AS UUID ARRAY), CAST(? AS BIGINT ARRAY))
        AS t (id, conversation_id, seq)
      LEFT JOIN parlor_reactions r
        ON r.conversation_id = t.conversation_id AND r.seq = t.seq AND r.user_id = ?
      """;

  private static final String DELETE =
      "DELETE FROM parlor_reactions WHERE conversation_id = ? AND seq = ?";

  private final Handle handle;

  public JdbiReactions(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void add(Message message, UserId user, String emoji) {
    handle.execute(
        "INSERT INTO parlor_reactions (conversation_id, seq, user_id, emoji) VALUES (?, ?, ?, ?)",
        message.conversationId(),
        message.seq(),
        user,
        emoji);
  }

  @Override
  public void remove(Message message, UserId user, String emoji) {
    handle.execute(
        DELETE + " AND user_id = ? AND emoji = ?",
        message.conversationId(),
        message.seq(),
        user,
        emoji);
  }

  @Override
  public void removeAll(Message message) {
    handle.execute(DELETE, message.conversationId(), message.seq());
  }

  @Override
  public Map<MessageId, List<String>> of(UserId user, List<Message> messages) {
    var rows =
        Arguments.inChunks(
            messages,
            some ->
                handle
                    .select(
                        OWN,
                        Arguments.uuids(some, message -> message.id().value()),
                        Arguments.uuids(some, message -> message.conversationId().value()),
                        Arguments.longs(some, Message::seq),
                        user)
                    .map(
                        (row, context) ->
                            Map.entry(
                                new MessageId(Columns.uuid(row, "id")),
                                Optional.ofNullable(row.getString("emoji"))))
                    .list());
    var own = new HashMap<MessageId, List<String>>();
    for (var row : rows) {
      row.getValue()
          .ifPresent(
              emoji -> own.computeIfAbsent(row.getKey(), id -> new ArrayList<>()).add(emoji));
    }
    return own;
  }
}
