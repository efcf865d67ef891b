package chat.parlor.jdbi.internal.conversation;

import chat.parlor.application.storage.ConversationStore;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Bulk;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Dialect;
import chat.parlor.jdbi.internal.sql.Plain;
import chat.parlor.jdbi.internal.sql.Search;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Conversations, in {@code parlor_conversations}. */
public final class JdbiConversations implements ConversationStore {
  private static final String SELECT =
      """
      SELECT c.id, c.number, c.kind, c.name, c.description, c.handle, c.avatar_url, c.is_public,
             c.max_members, c.join_role, c.created_by, c.opened_with, c.created_at, c.updated_at,
             c.rev, c.last_seq, c.last_message_at, c.member_count
      """;

  private static final String DISCOVERABLE =
      """
      FROM parlor_conversations c
      WHERE c.is_public = TRUE AND c.number > ? AND c.search_key LIKE ? ESCAPE '!'
      """;
  private static final String REVS =
      "SELECT id, rev FROM parlor_conversations WHERE id = ANY(?) AND NOT is_deleted";

  private static final Bulk<Conversation> ADVANCE =
      Bulk.update(
          "parlor_conversations",
          Bulk.int8("number", Conversation::number),
          List.of(
              Bulk.int8("rev", Conversation::rev),
              Bulk.int8("last_seq", Conversation::lastSeq),
              Bulk.time(
                  "last_message_at", conversation -> conversation.lastMessageAt().orElse(null)),
              Bulk.int4("member_count", Conversation::memberCount)));

  private final Handle handle;
  private final Dialect dialect;

  public JdbiConversations(Handle handle, Dialect dialect) {
    this.handle = handle;
    this.dialect = dialect;
  }

  @Override
  public Map<ConversationId, Long> lock(Collection<ConversationId> ids) {
    // On H2 the one writer has no rival, and a row lock costs as much as an update.
    return revs(handle, ids, dialect == Dialect.H2 ? "" : " ORDER BY id FOR UPDATE");
  }

  /** The {@code rev} of each that exists, by a query that ends with {@code locking}. */
  public static Map<ConversationId, Long> revs(
      Handle handle, Collection<ConversationId> ids, String locking) {
    var array =
        new Plain.Elements("uuid", ids.stream().map(ConversationId::value).toArray(UUID[]::new));
    return Plain.query(
            handle,
            REVS + locking,
            array,
            row -> Map.entry(Columns.conversation(row, "id"), row.getLong("rev")))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public void insert(Conversation conversation) {
    write(
        """
        INSERT INTO parlor_conversations
          (number, id, kind, name, description, handle, handle_key, avatar_url, is_public,
           max_members, join_role, search_key, created_by, opened_with, pair_key, created_at,
           updated_at, rev, last_seq, last_message_at, member_count, is_deleted)
        VALUES
          (:number, :id, :kind, :name, :description, :handle, :handleKey, :avatarUrl, :isPublic,
           :maxMembers, :joinRole, :searchKey, :createdBy, :openedWith, :pairKey, :createdAt,
           :updatedAt, :rev, :lastSeq, :lastMessageAt, :memberCount, FALSE)
        """,
        conversation);
  }

  @Override
  public void saveSettings(Conversation room) {
    write(
        """
        UPDATE parlor_conversations
        SET kind = :kind, name = :name, description = :description, handle = :handle,
            handle_key = :handleKey, avatar_url = :avatarUrl, is_public = :isPublic,
            max_members = :maxMembers, join_role = :joinRole, search_key = :searchKey,
            updated_at = :updatedAt
        WHERE number = :number
        """,
        room);
  }

  @Override
  public void advance(Collection<Conversation> conversations) {
    ADVANCE.run(handle, dialect, conversations);
  }

  @Override
  public Optional<Conversation> find(ConversationId id) {
    return where("c.id = ?", id).stream().findFirst();
  }

  @Override
  public Optional<Conversation> findByNumber(long number) {
    return where("c.number = ?", number).stream().findFirst();
  }

  @Override
  public List<Conversation> findAll(Collection<ConversationId> ids) {
    return Arguments.inChunks(
        ids, some -> where("c.id = ANY(?)", Arguments.uuids(some, ConversationId::value)));
  }

  @Override
  public List<Conversation> all(long afterNumber, int limit) {
    return handle
        .select(
            SELECT
                + "FROM parlor_conversations c WHERE c.number > ? AND NOT c.is_deleted ORDER BY c.number LIMIT ?",
            afterNumber,
            limit)
        .map(JdbiConversations::read)
        .list();
  }

  @Override
  public Optional<ConversationId> findDirect(UserId one, UserId other) {
    return idWhere("pair_key = ?", pairKey(one, other));
  }

  @Override
  public Optional<ConversationId> findSaved(UserId user) {
    return findDirect(user, user);
  }

  @Override
  public Optional<ConversationId> findByHandle(String name) {
    return idWhere("handle_key = ?", handleKey(name));
  }

  @Override
  public List<Conversation> ofMember(UserId user) {
    // An outer join, which finds the same rows, keeps H2 from starting at the conversations.
    return handle
        .select(
            SELECT
                + """
        FROM parlor_memberships m LEFT JOIN parlor_conversations c ON c.id = m.conversation_id
        WHERE m.user_id = ? AND m.left_at IS NULL AND c.is_deleted IS NOT TRUE
        """,
            user)
        .map(JdbiConversations::read)
        .list();
  }

  @Override
  public List<Conversation> discover(String key, long afterNumber, int offset, int limit) {
    return handle
        .select(
            SELECT + DISCOVERABLE + "ORDER BY c.is_public, c.number LIMIT ? OFFSET ?",
            afterNumber,
            Search.containing(key),
            limit,
            offset)
        .map(JdbiConversations::read)
        .list();
  }

  @Override
  public long countDiscoverable(String key, long afterNumber) {
    return handle
        .select("SELECT COUNT(*) " + DISCOVERABLE, afterNumber, Search.containing(key))
        .mapTo(Long.class)
        .one();
  }

  private void write(String sql, Conversation conversation) {
    var creator = conversation.createdBy();
    handle
        .createUpdate(sql)
        .bindMethods(conversation)
        .bind("handleKey", conversation.handle().map(JdbiConversations::handleKey).orElse(null))
        .bind(
            "searchKey",
            Search.key(
                conversation.name().orElse(""),
                conversation.handle().orElse(""),
                conversation.description().orElse("")))
        .bind(
            "pairKey",
            conversation.kind().isRoom()
                ? null
                : pairKey(creator, conversation.openedWith().orElse(creator)))
        .execute();
  }

  private List<Conversation> where(String condition, Object value) {
    return handle
        .select(
            SELECT + "FROM parlor_conversations c WHERE NOT c.is_deleted AND " + condition, value)
        .map(JdbiConversations::read)
        .list();
  }

  private Optional<ConversationId> idWhere(String condition, String value) {
    return handle
        .select("SELECT id FROM parlor_conversations WHERE " + condition, value)
        .map((row, context) -> Columns.conversation(row, "id"))
        .findOne();
  }

  private static String handleKey(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /**
   * The same for either order, so that a unique index gives each pair one conversation. Saved notes
   * are a user's pair with themselves.
   */
  private static String pairKey(UserId one, UserId other) {
    return Stream.of(one, other).map(UserId::toString).sorted().collect(Collectors.joining(" "));
  }

  private static Conversation read(ResultSet row, StatementContext context) throws SQLException {
    return Conversation.builder()
        .id(Columns.conversation(row, "id"))
        .number(row.getLong("number"))
        .kind(ConversationKind.valueOf(row.getString("kind")))
        .name(row.getString("name"))
        .description(row.getString("description"))
        .handle(row.getString("handle"))
        .avatarUrl(row.getString("avatar_url"))
        .isPublic(row.getBoolean("is_public"))
        .maxMembers(row.getObject("max_members", Integer.class))
        .joinRole(SiteRole.valueOf(row.getString("join_role")))
        .createdBy(Columns.user(row, "created_by"))
        .openedWith(Columns.userOrNull(row, "opened_with"))
        .createdAt(Columns.time(row, "created_at"))
        .updatedAt(Columns.time(row, "updated_at"))
        .rev(row.getLong("rev"))
        .lastSeq(row.getLong("last_seq"))
        .lastMessageAt(Columns.timeOrNull(row, "last_message_at"))
        .memberCount(row.getInt("member_count"))
        .build();
  }
}
