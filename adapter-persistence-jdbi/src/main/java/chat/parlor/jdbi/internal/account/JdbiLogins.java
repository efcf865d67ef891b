package chat.parlor.jdbi.internal.account;

import chat.parlor.application.storage.LoginStore;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterable;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Logins, in {@code parlor_logins}, and where they came from, in {@code parlor_login_networks}.
 * Every signed-in request reads one, so this is no SQL object: attaching that to a transaction
 * costs more than the query does.
 */
public final class JdbiLogins implements LoginStore {
  private static final String SELECT =
      "SELECT id, user_id, address, user_agent, created_at, last_used_at, expires_at FROM parlor_logins ";

  private final Handle handle;

  public JdbiLogins(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void insert(Login login, String refreshTokenHash) {
    handle
        .createUpdate(
            """
            INSERT INTO parlor_logins
              (id, user_id, refresh_token_hash, address, user_agent, created_at, last_used_at, expires_at)
            VALUES
              (:id, :userId, :refreshTokenHash, :address, :userAgent, :createdAt, :lastUsedAt, :expiresAt)
            """)
        .bindMethods(login)
        .bind("refreshTokenHash", refreshTokenHash)
        .execute();
  }

  @Override
  public Optional<Login> find(LoginId id) {
    return logins("WHERE id = ?", id).findOne();
  }

  @Override
  public Optional<Login> findByRefreshToken(String refreshTokenHash) {
    return logins("WHERE refresh_token_hash = ?", refreshTokenHash).findOne();
  }

  @Override
  public void prolong(Login login) {
    handle.execute(
        "UPDATE parlor_logins SET last_used_at = ?, expires_at = ? WHERE id = ?",
        login.lastUsedAt(),
        login.expiresAt(),
        login.id());
  }

  @Override
  public void barRenewal(LoginId id) {
    handle.execute("UPDATE parlor_logins SET is_renewal_barred = TRUE WHERE id = ?", id);
  }

  @Override
  public boolean isRenewalBarred(LoginId id) {
    return handle
        .select("SELECT COUNT(*) > 0 FROM parlor_logins WHERE id = ? AND is_renewal_barred", id)
        .mapTo(boolean.class)
        .one();
  }

  @Override
  public void delete(LoginId id) {
    handle.execute("DELETE FROM parlor_logins WHERE id = ?", id);
  }

  @Override
  public List<Login> ofUser(UserId user) {
    return logins("WHERE user_id = ?", user).list();
  }

  @Override
  public boolean knowsNetwork(UserId user, String network) {
    return handle
        .select(
            "SELECT COUNT(*) > 0 FROM parlor_login_networks WHERE user_id = ? AND network = ?",
            user,
            network)
        .mapTo(boolean.class)
        .one();
  }

  @Override
  public void rememberNetwork(UserId user, String network, Instant now, int keep) {
    String touch = "UPDATE parlor_login_networks SET used_at = ? WHERE user_id = ? AND network = ?";
    if (handle.execute(touch, now, user, network) > 0) return;
    handle.execute(
        """
        DELETE FROM parlor_login_networks WHERE user_id = ? AND network NOT IN (
          SELECT network FROM parlor_login_networks WHERE user_id = ?
          ORDER BY used_at DESC, network LIMIT ?)
        """,
        user,
        user,
        keep - 1);
    handle.execute(
        "INSERT INTO parlor_login_networks (user_id, network, used_at) VALUES (?, ?, ?)",
        user,
        network,
        now);
  }

  private ResultIterable<Login> logins(String where, Object value) {
    return handle.select(SELECT + where, value).map(JdbiLogins::read);
  }

  private static Login read(ResultSet row, StatementContext context) throws SQLException {
    return Login.builder()
        .id(new LoginId(Columns.uuid(row, "id")))
        .userId(Columns.user(row, "user_id"))
        .address(row.getString("address"))
        .userAgent(row.getString("user_agent"))
        .createdAt(Columns.time(row, "created_at"))
        .lastUsedAt(Columns.time(row, "last_used_at"))
        .expiresAt(Columns.time(row, "expires_at"))
        .build();
  }
}
