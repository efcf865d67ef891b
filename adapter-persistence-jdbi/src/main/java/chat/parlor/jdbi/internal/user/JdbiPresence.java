package chat.parlor.jdbi.internal.user;

import chat.parlor.application.storage.PresenceStore;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** When users were last seen, in {@code parlor_users}. */
public final class JdbiPresence implements PresenceStore {
  private final Handle handle;

  public JdbiPresence(Handle handle) {
    this.handle = handle;
  }

  @Override
  public Map<UserId, Instant> lastSeen(Collection<UserId> users) {
    return Arguments.mapInChunks(
        users,
        some ->
            handle
                .createQuery(
                    "SELECT id, last_seen FROM parlor_users WHERE id = ANY(:ids) AND last_seen IS NOT NULL")
                .bind("ids", Arguments.uuids(some, UserId::value))
                .map(
                    (row, context) ->
                        Map.entry(Columns.user(row, "id"), Columns.time(row, "last_seen")))
                .list());
  }

  @Override
  public void saveLastSeen(Map<UserId, Instant> times) {
    try (var batch =
        handle.prepareBatch(
            "UPDATE parlor_users SET last_seen = :at WHERE id = :id AND NOT is_deleted")) {
      // In one order on every node, so that two nodes cannot deadlock.
      times.entrySet().stream()
          .sorted(Comparator.comparing(seen -> seen.getKey().value()))
          .forEach(seen -> batch.bind("id", seen.getKey()).bind("at", seen.getValue()).add());
      batch.execute();
    }
  }
}
