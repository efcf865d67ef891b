package chat.parlor.jdbi.internal.expiry;

import chat.parlor.application.storage.ExpiryStore;
import chat.parlor.jdbi.internal.sql.Dialect;
import java.time.Instant;
import org.jdbi.v3.core.Handle;

/** Deletes rows by their {@code expires_at}, which each of these tables has an index on. */
public final class JdbiExpiry implements ExpiryStore {
  private static final String ON_H2 = "DELETE FROM %s WHERE expires_at < ? FETCH FIRST ? ROWS ONLY";

  // Skipping what another node holds makes neither wait, and spares a login that it is prolonging.
  private static final String ON_POSTGRESQL =
      """
      DELETE FROM %1$s WHERE ctid = ANY(ARRAY(
        SELECT ctid FROM %1$s WHERE expires_at < ? LIMIT ? FOR UPDATE SKIP LOCKED))
      """;

  private final Handle handle;
  private final Dialect dialect;

  public JdbiExpiry(Handle handle, Dialect dialect) {
    this.handle = handle;
    this.dialect = dialect;
  }

  @Override
  public int deleteLogins(Instant before, int limit) {
    return delete("parlor_logins", before, limit);
  }

  @Override
  public int deleteMailTokens(Instant before, int limit) {
    return delete("parlor_mail_tokens", before, limit);
  }

  @Override
  public int deleteInvitations(Instant before, int limit) {
    return delete("parlor_invitations", before, limit);
  }

  @Override
  public int deleteInviteLinks(Instant before, int limit) {
    return delete("parlor_invite_links", before, limit);
  }

  private int delete(String table, Instant before, int limit) {
    String sql = dialect == Dialect.H2 ? ON_H2 : ON_POSTGRESQL;
    return handle.execute(String.format(sql, table), before, limit);
  }
}
