package chat.parlor.jdbi.internal.user;

import chat.parlor.application.storage.UserStore;
import chat.parlor.domain.user.SiteBan;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Dialect;
import chat.parlor.jdbi.internal.sql.Search;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Users, in {@code parlor_users}. */
public final class JdbiUsers implements UserStore {
  private static final String SELECT =
      """
      SELECT id, number, username, display_name, avatar_url, bio, external_id, role, ban_reason,
             banned_at, banned_until, is_deleted, created_at, updated_at
      FROM parlor_users
      """;
  private static final String MATCHING =
      "WHERE username_key > ? AND search_key LIKE ? ESCAPE '!' AND NOT is_deleted";

  private final Handle handle;
  private final Dialect dialect;

  public JdbiUsers(Handle handle, Dialect dialect) {
    this.handle = handle;
    this.dialect = dialect;
  }

  @Override
  public void insert(User user) {
    write(
        """
        INSERT INTO parlor_users (number, id, username, username_key, display_name, search_key,
                                  avatar_url, external_id, role, created_at, updated_at)
        VALUES (:number, :id, :username, :usernameKey, :displayName, :searchKey, :avatarUrl,
                :externalId, :role, :createdAt, :updatedAt)
        """,
        user);
  }

  @Override
  public void update(User user) {
    write(
        """
        UPDATE parlor_users
        SET username = :username, username_key = :usernameKey, display_name = :displayName,
            search_key = :searchKey, avatar_url = :avatarUrl, external_id = :externalId,
            bio = :bio, role = :role, ban_reason = :banReason, banned_at = :bannedAt,
            banned_until = :bannedUntil, is_deleted = :isDeleted, updated_at = :updatedAt
        WHERE number = :number
        """,
        user);
  }

  @Override
  public Optional<User> find(UserId id) {
    return findOne("WHERE id = ?", id);
  }

  @Override
  public Optional<User> lock(UserId id) {
    return lockWhere("id = ?", id).stream().findFirst();
  }

  /**
   * On H2 the one writer has no rival. On PostgreSQL this lock lets others go on referring to the
   * rows.
   */
  public List<User> lockWhere(String condition, Object value) {
    String lock = dialect == Dialect.POSTGRESQL ? " FOR NO KEY UPDATE" : "";
    return handle.select(SELECT + "WHERE " + condition + lock, value).map(JdbiUsers::read).list();
  }

  @Override
  public List<UserId> withBans() {
    return handle
        .select("SELECT id FROM parlor_users WHERE banned_at >= ?", Instant.EPOCH)
        .map((row, context) -> Columns.user(row, "id"))
        .list();
  }

  @Override
  public List<User> findAll(Collection<UserId> ids) {
    return Arguments.inChunks(
        ids,
        some ->
            handle
                .createQuery(SELECT + "WHERE id = ANY(:ids)")
                .bind("ids", Arguments.uuids(some, UserId::value))
                .map(JdbiUsers::read)
                .list());
  }

  @Override
  public Optional<User> findByExternalId(String externalId) {
    return findOne("WHERE external_id = ?", externalId);
  }

  @Override
  public Optional<User> findByUsername(String username) {
    return findOne("WHERE username_key = ? AND NOT is_deleted", key(username));
  }

  @Override
  public List<User> findByUsernames(Collection<String> usernames) {
    return Arguments.inChunks(
        usernames,
        some ->
            handle
                .select(SELECT + "WHERE username_key = ANY(?)", Arguments.texts(some))
                .map(JdbiUsers::read)
                .list());
  }

  @Override
  public List<User> search(String key, String after, int offset, int limit) {
    return handle
        .select(
            SELECT + MATCHING + " ORDER BY username_key LIMIT ? OFFSET ?",
            after,
            Search.containing(key),
            limit,
            offset)
        .map(JdbiUsers::read)
        .list();
  }

  @Override
  public long count(String key, String after) {
    return handle
        .select("SELECT COUNT(*) FROM parlor_users " + MATCHING, after, Search.containing(key))
        .mapTo(Long.class)
        .one();
  }

  @Override
  public Map<Long, UserId> idsOf(Collection<Long> numbers) {
    return Arguments.mapInChunks(
        Set.copyOf(numbers),
        some ->
            handle
                .select(
                    "SELECT number, id FROM parlor_users WHERE number = ANY(?) AND NOT is_deleted",
                    Arguments.longs(some, number -> number))
                .map((row, context) -> Map.entry(row.getLong("number"), Columns.user(row, "id")))
                .list());
  }

  private void write(String sql, User user) {
    handle
        .createUpdate(sql)
        .bindMethods(user)
        .bind("banReason", user.ban().map(SiteBan::reason).orElse(null))
        .bindByType("bannedAt", user.ban().map(SiteBan::createdAt).orElse(null), Instant.class)
        .bindByType(
            "bannedUntil", user.ban().flatMap(SiteBan::expiresAt).orElse(null), Instant.class)
        .bind("usernameKey", key(user.username()))
        .bind("searchKey", Search.key(user.username(), user.displayName()))
        .execute();
  }

  private Optional<User> findOne(String where, Object value) {
    return handle.select(SELECT + where, value).map(JdbiUsers::read).findOne();
  }

  private static String key(String username) {
    return username.toLowerCase(Locale.ROOT);
  }

  private static User read(ResultSet row, StatementContext context) throws SQLException {
    return User.builder()
        .id(Columns.user(row, "id"))
        .number(row.getLong("number"))
        .username(row.getString("username"))
        .displayName(row.getString("display_name"))
        .avatarUrl(row.getString("avatar_url"))
        .externalId(row.getString("external_id"))
        .role(SiteRole.valueOf(row.getString("role")))
        .bio(row.getString("bio"))
        .ban(ban(row))
        .isDeleted(row.getBoolean("is_deleted"))
        .createdAt(Columns.time(row, "created_at"))
        .updatedAt(Columns.time(row, "updated_at"))
        .build();
  }

  private static @Nullable SiteBan ban(ResultSet row) throws SQLException {
    var since = Columns.timeOrNull(row, "banned_at");
    if (since == null) return null;
    return SiteBan.builder()
        .reason(row.getString("ban_reason"))
        .createdAt(since)
        .expiresAt(Columns.timeOrNull(row, "banned_until"))
        .build();
  }
}
