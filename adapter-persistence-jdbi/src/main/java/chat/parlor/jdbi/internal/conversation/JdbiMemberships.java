package chat.parlor.jdbi.internal.conversation;

import chat.parlor.application.storage.MembershipStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Memberships, in {@code parlor_memberships}. */
public final class JdbiMemberships implements MembershipStore {
  /** A lookup for each user. Given a plain list, H2 would read all the conversation's members. */
  private static final String ACTIVE_AMONG =
      """
      SELECT t.id FROM UNNEST(CAST(? AS UUID ARRAY)) AS t (id)
      WHERE EXISTS (SELECT 1 FROM parlor_memberships m
                    WHERE m.user_id = t.id AND m.conversation_id = ? AND m.left_at IS NULL)
      """;

  private static final String ACTIVE =
      "WHERE conversation_id = ? AND number > ? AND left_at IS NULL";

  private final MembershipRows rows;

  public JdbiMemberships(Handle handle) {
    rows = new MembershipRows(handle, "parlor_memberships");
  }

  @Override
  public void save(Membership membership) {
    rows.save(membership);
  }

  @Override
  public Optional<Membership> find(ConversationId conversation, UserId user) {
    return rows.list("WHERE user_id = ? AND conversation_id = ?", user, conversation).stream()
        .findFirst();
  }

  @Override
  public Set<UserId> activeAmong(ConversationId conversation, Collection<UserId> users) {
    return Set.copyOf(
        Arguments.inChunks(
            users,
            some ->
                rows.handle()
                    .select(ACTIVE_AMONG, Arguments.uuids(some, UserId::value), conversation)
                    .map((row, context) -> Columns.user(row, "id"))
                    .list()));
  }

  @Override
  public List<Membership> ofUser(UserId user) {
    return rows.list("WHERE user_id = ? AND left_at IS NULL", user);
  }

  /** The user's membership, ended or not, with the lowest conversation id above this one. */
  public Optional<Membership> firstAfter(UserId user, ConversationId conversation) {
    return rows
        .list(
            "WHERE user_id = ? AND conversation_id > ? ORDER BY user_id, conversation_id LIMIT 1",
            user,
            conversation)
        .stream()
        .findFirst();
  }

  @Override
  public List<Membership> ofConversations(Collection<ConversationId> conversations) {
    return Arguments.inChunks(
        conversations,
        some ->
            rows.list(
                "WHERE conversation_id = ANY(?)", Arguments.uuids(some, ConversationId::value)));
  }

  @Override
  public List<Membership> active(
      ConversationId conversation, long afterNumber, int offset, int limit) {
    return rows.list(
        ACTIVE + " ORDER BY conversation_id, number LIMIT ? OFFSET ?",
        conversation,
        afterNumber,
        limit,
        offset);
  }

  @Override
  public long countActive(ConversationId conversation, long afterNumber) {
    return rows.handle()
        .select("SELECT COUNT(*) FROM parlor_memberships " + ACTIVE, conversation, afterNumber)
        .mapTo(Long.class)
        .one();
  }

  @Override
  public List<Membership> changedSince(ConversationId conversation, long rev, int limit) {
    return rows.changedSince(conversation, rev, limit);
  }

  @Override
  public List<Membership> furthest(ConversationId conversation) {
    return Stream.of("read_seq", "delivered_seq")
        .map(marker -> "WHERE conversation_id = ? ORDER BY " + marker + " DESC LIMIT 2")
        .flatMap(where -> rows.list(where, conversation).stream())
        .toList();
  }
}
