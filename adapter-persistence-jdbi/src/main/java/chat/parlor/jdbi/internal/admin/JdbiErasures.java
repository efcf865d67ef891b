package chat.parlor.jdbi.internal.admin;

import chat.parlor.application.storage.ErasureStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.conversation.JdbiMemberships;
import chat.parlor.jdbi.internal.message.JdbiMessages;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/**
 * The users who are being erased, in {@code parlor_erasures}. Their memberships are passed in order
 * of conversation id.
 */
public final class JdbiErasures implements ErasureStore {
  private final Handle handle;
  private final Dialect dialect;

  public JdbiErasures(Handle handle, Dialect dialect) {
    this.handle = handle;
    this.dialect = dialect;
  }

  @Override
  public void begin(UserId user) {
    handle.execute(
        "INSERT INTO parlor_erasures (user_id, passed, below_seq) VALUES (?, ?, ?)",
        user,
        new ConversationId(new UUID(0, 0)),
        Long.MAX_VALUE);
    handle.execute("UPDATE parlor_users SET last_seen = NULL WHERE id = ?", user);
    handle.execute("DELETE FROM parlor_bans WHERE user_id = ?", user);
    handle.execute("DELETE FROM parlor_invitations WHERE invitee_id = ?", user);
  }

  @Override
  public List<UserId> unfinished() {
    return handle
        .select("SELECT user_id FROM parlor_erasures")
        .map((row, context) -> Columns.user(row, "user_id"))
        .list();
  }

  @Override
  public Optional<Membership> current(UserId user) {
    return handle
        .select("SELECT passed FROM parlor_erasures WHERE user_id = ?", user)
        .map((row, context) -> Columns.conversation(row, "passed"))
        .findOne()
        .flatMap(passed -> new JdbiMemberships(handle).firstAfter(user, passed));
  }

  @Override
  public List<Message> messagesOf(Membership member, int limit) {
    long below =
        handle
            .select("SELECT below_seq FROM parlor_erasures WHERE user_id = ?", member.userId())
            .mapTo(Long.class)
            .one();
    return new JdbiMessages(handle, dialect).sentBy(member, below, limit);
  }

  @Override
  public List<Long> reactedTo(Membership member, int limit) {
    return handle
        .select(
            "SELECT seq FROM parlor_reactions WHERE user_id = ? AND conversation_id = ? LIMIT ?",
            member.userId(),
            member.conversationId(),
            limit)
        .mapTo(Long.class)
        .list()
        .stream()
        .distinct()
        .toList();
  }

  @Override
  public void reached(Membership member, long seq) {
    handle.execute(
        "UPDATE parlor_erasures SET below_seq = ? WHERE user_id = ?", seq, member.userId());
  }

  @Override
  public void pass(Membership member) {
    var user = member.userId();
    var conversation = member.conversationId();
    for (String table : List.of("parlor_views", "parlor_hidden", "parlor_callouts")) {
      handle.execute(
          "DELETE FROM " + table + " WHERE user_id = ? AND conversation_id = ?",
          user,
          conversation);
    }
    handle.execute(
        "DELETE FROM parlor_invitations WHERE conversation_id = ? AND inviter_id = ?",
        conversation,
        user);
    handle.execute(
        "UPDATE parlor_erasures SET passed = ?, below_seq = ? WHERE user_id = ?",
        conversation,
        Long.MAX_VALUE,
        user);
  }

  @Override
  public void end(UserId user) {
    handle.execute("DELETE FROM parlor_erasures WHERE user_id = ?", user);
  }
}
