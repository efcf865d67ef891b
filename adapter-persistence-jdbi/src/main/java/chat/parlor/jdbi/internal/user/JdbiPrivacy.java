package chat.parlor.jdbi.internal.user;

import chat.parlor.application.storage.PrivacyStore;
import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Privacy settings, in {@code parlor_users}, and contacts and blocks, in {@code parlor_listings}.
 */
public final class JdbiPrivacy implements PrivacyStore {
  private static final String CHOICES =
      """
      SELECT u.messages_from, u.last_seen_by, u.avatar_seen_by, u.invites_from, l.list, l.other_id
      FROM parlor_users u LEFT JOIN parlor_listings l ON l.owner_id = u.id WHERE u.id = ?
      """;
  private static final String TIES =
      """
      SELECT u.id, u.messages_from, u.last_seen_by, u.avatar_seen_by, u.invites_from,
        EXISTS (SELECT 1 FROM parlor_listings l
                WHERE l.owner_id = u.id AND l.other_id = :viewer AND l.list = 'CONTACTS') AS is_contact,
        EXISTS (SELECT 1 FROM parlor_listings l
                WHERE l.owner_id = u.id AND l.other_id = :viewer AND l.list = 'BLOCKS') AS blocks,
        EXISTS (SELECT 1 FROM parlor_listings l
                WHERE l.owner_id = :viewer AND l.other_id = u.id AND l.list = 'BLOCKS') AS is_blocked
      FROM parlor_users u WHERE u.id = ANY(:ids)
      """;

  private final Handle handle;

  public JdbiPrivacy(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void save(UserId user, Privacy privacy) {
    handle
        .createUpdate(
            """
        UPDATE parlor_users
        SET messages_from = :directMessagesFrom, last_seen_by = :lastSeenShownTo,
            avatar_seen_by = :avatarShownTo, invites_from = :invitesFrom
        WHERE id = :user
        """)
        .bindMethods(privacy)
        .bind("user", user)
        .execute();
  }

  @Override
  public void add(UserId owner, ListKind list, UserId other) {
    handle.execute(
        "INSERT INTO parlor_listings (owner_id, other_id, list) VALUES (?, ?, ?)",
        owner,
        other,
        list);
  }

  @Override
  public void remove(UserId owner, ListKind list, UserId other) {
    handle.execute(
        "DELETE FROM parlor_listings WHERE owner_id = ? AND other_id = ? AND list = ?",
        owner,
        other,
        list);
  }

  @Override
  public void removeAll(UserId user) {
    handle.execute("DELETE FROM parlor_listings WHERE owner_id = ?", user);
    handle.execute("DELETE FROM parlor_listings WHERE other_id = ?", user);
  }

  @Override
  public Choices of(UserId user) {
    var contacts = new HashSet<UserId>();
    var blocked = new HashSet<UserId>();
    var settings =
        handle
            .select(CHOICES, user)
            .map(
                (row, context) -> {
                  var other = Columns.userOrNull(row, "other_id");
                  if (other != null) {
                    (ListKind.valueOf(row.getString("list")) == ListKind.CONTACTS
                            ? contacts
                            : blocked)
                        .add(other);
                  }
                  return privacy(row);
                })
            .list();
    return new Choices(settings.get(0), contacts, blocked);
  }

  @Override
  public Map<UserId, Ties> toward(UserId viewer, Collection<UserId> users) {
    return Arguments.mapInChunks(
        users,
        some ->
            handle
                .createQuery(TIES)
                .bind("viewer", viewer)
                .bind("ids", Arguments.uuids(some, UserId::value))
                .map(JdbiPrivacy::ties)
                .list());
  }

  private static Map.Entry<UserId, Ties> ties(ResultSet row, StatementContext context)
      throws SQLException {
    return Map.entry(
        Columns.user(row, "id"),
        new Ties(
            privacy(row),
            row.getBoolean("is_contact"),
            row.getBoolean("blocks"),
            row.getBoolean("is_blocked")));
  }

  private static Privacy privacy(ResultSet row) throws SQLException {
    return Privacy.builder()
        .directMessagesFrom(Circle.valueOf(row.getString("messages_from")))
        .lastSeenShownTo(Circle.valueOf(row.getString("last_seen_by")))
        .avatarShownTo(Circle.valueOf(row.getString("avatar_seen_by")))
        .invitesFrom(Circle.valueOf(row.getString("invites_from")))
        .build();
  }
}
