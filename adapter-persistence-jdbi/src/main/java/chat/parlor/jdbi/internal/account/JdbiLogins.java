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
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.sqlobject.config.RegisterRowMapper;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

/** Logins, in {@code parlor_logins}, and where they came from, in {@code parlor_login_networks}. */
@RegisterRowMapper(JdbiLogins.Rows.class)
public interface JdbiLogins extends LoginStore {
  String SELECT =
      "SELECT id, user_id, address, user_agent, created_at, last_used_at, expires_at FROM parlor_logins ";

  @Override
  @SqlUpdate(
      """
      INSERT INTO parlor_logins
        (id, user_id, refresh_token_hash, address, user_agent, created_at, last_used_at, expires_at)
      VALUES
        (:id, :userId, :refreshTokenHash, :address, :userAgent, :createdAt, :lastUsedAt, :expiresAt)
      """)
  void insert(@BindMethods Login login, String refreshTokenHash);

  @Override
  @SqlQuery(SELECT + "WHERE id = :id")
  Optional<Login> find(LoginId id);

  @Override
  @SqlQuery(SELECT + "WHERE refresh_token_hash = :refreshTokenHash")
  Optional<Login> findByRefreshToken(String refreshTokenHash);

  @Override
  @SqlUpdate(
      "UPDATE parlor_logins SET last_used_at = :lastUsedAt, expires_at = :expiresAt WHERE id = :id")
  void prolong(@BindMethods Login login);

  @Override
  @SqlUpdate("UPDATE parlor_logins SET is_renewal_barred = TRUE WHERE id = :id")
  void barRenewal(LoginId id);

  @Override
  @SqlQuery("SELECT COUNT(*) > 0 FROM parlor_logins WHERE id = :id AND is_renewal_barred")
  boolean isRenewalBarred(LoginId id);

  @Override
  @SqlUpdate("DELETE FROM parlor_logins WHERE id = :id")
  void delete(LoginId id);

  @Override
  @SqlQuery(SELECT + "WHERE user_id = :user")
  List<Login> ofUser(UserId user);

  @Override
  @SqlQuery(
      "SELECT COUNT(*) > 0 FROM parlor_login_networks WHERE user_id = :user AND network = :network")
  boolean knowsNetwork(UserId user, String network);

  @Override
  default void rememberNetwork(UserId user, String network, Instant now, int keep) {
    if (touchNetwork(user, network, now)) return;
    trimNetworks(user, keep - 1);
    insertNetwork(user, network, now);
  }

  @SqlUpdate(
      "UPDATE parlor_login_networks SET used_at = :now WHERE user_id = :user AND network = :network")
  boolean touchNetwork(UserId user, String network, Instant now);

  @SqlUpdate(
      """
      DELETE FROM parlor_login_networks WHERE user_id = :user AND network NOT IN (
        SELECT network FROM parlor_login_networks WHERE user_id = :user
        ORDER BY used_at DESC, network LIMIT :keep)
      """)
  void trimNetworks(UserId user, int keep);

  @SqlUpdate(
      "INSERT INTO parlor_login_networks (user_id, network, used_at) VALUES (:user, :network, :now)")
  void insertNetwork(UserId user, String network, Instant now);

  /** Reads a login. */
  final class Rows implements RowMapper<Login> {
    @Override
    public Login map(ResultSet row, StatementContext context) throws SQLException {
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
}
