package chat.parlor.jdbi.internal.account;

import chat.parlor.application.storage.LoginStore;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.sqlobject.config.RegisterRowMapper;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

/** Logins, in {@code parlor_logins}. */
@RegisterRowMapper(JdbiLogins.Rows.class)
public interface JdbiLogins extends LoginStore {
  @Override
  @SqlUpdate(
      """
      INSERT INTO parlor_logins (id, user_id, refresh_token_hash, created_at, expires_at)
      VALUES (:id, :userId, :refreshTokenHash, :createdAt, :expiresAt)
      """)
  void insert(@BindMethods Login login, String refreshTokenHash);

  @Override
  @SqlQuery("SELECT id, user_id, created_at, expires_at FROM parlor_logins WHERE id = :id")
  Optional<Login> find(LoginId id);

  @Override
  @SqlQuery(
      """
      SELECT id, user_id, created_at, expires_at FROM parlor_logins
      WHERE refresh_token_hash = :refreshTokenHash
      """)
  Optional<Login> findByRefreshToken(String refreshTokenHash);

  @Override
  @SqlUpdate("UPDATE parlor_logins SET expires_at = :expiresAt WHERE id = :id")
  void prolong(@BindMethods Login login);

  @Override
  @SqlUpdate("DELETE FROM parlor_logins WHERE id = :id")
  void delete(LoginId id);

  /** Reads a login. */
  final class Rows implements RowMapper<Login> {
    @Override
    public Login map(ResultSet row, StatementContext context) throws SQLException {
      return Login.builder()
          .id(new LoginId(Columns.uuid(row, "id")))
          .userId(Columns.user(row, "user_id"))
          .createdAt(Columns.time(row, "created_at"))
          .expiresAt(Columns.time(row, "expires_at"))
          .build();
    }
  }
}
