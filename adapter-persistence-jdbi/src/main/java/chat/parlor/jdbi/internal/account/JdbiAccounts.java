package chat.parlor.jdbi.internal.account;

import chat.parlor.application.storage.AccountStore;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.UserId;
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

/** Accounts, in {@code parlor_accounts}. The tables that refer to it cascade. */
@RegisterRowMapper(JdbiAccounts.Rows.class)
public interface JdbiAccounts extends AccountStore {
  String SELECT =
      "SELECT user_id, email, email_verified, pending_email, has_second_factor FROM parlor_accounts ";

  @Override
  @SqlUpdate(
      """
      INSERT INTO parlor_accounts
        (user_id, email, email_verified, pending_email, has_second_factor, password_hash)
      VALUES (:userId, :email, :emailVerified, :pendingEmail, :hasSecondFactor, :passwordHash)
      """)
  void insert(@BindMethods Account account, String passwordHash);

  @Override
  @SqlQuery(SELECT + "WHERE user_id = :user")
  Optional<Account> find(UserId user);

  @Override
  @SqlQuery(SELECT + "WHERE email = :email")
  Optional<Account> findByEmail(String email);

  @Override
  @SqlQuery("SELECT password_hash FROM parlor_accounts WHERE user_id = :user")
  Optional<String> passwordHash(UserId user);

  @Override
  @SqlQuery(SELECT + "WHERE user_id = :user FOR UPDATE")
  Optional<Account> lock(UserId user);

  @Override
  @SqlUpdate(
      """
      UPDATE parlor_accounts
      SET email = :email, email_verified = :emailVerified, pending_email = :pendingEmail,
          has_second_factor = :hasSecondFactor
      WHERE user_id = :userId
      """)
  void update(@BindMethods Account account);

  @Override
  @SqlUpdate("UPDATE parlor_accounts SET password_hash = :passwordHash WHERE user_id = :user")
  void setPasswordHash(UserId user, String passwordHash);

  @Override
  @SqlUpdate("DELETE FROM parlor_accounts WHERE user_id = :user")
  void delete(UserId user);

  /** Reads an account. */
  final class Rows implements RowMapper<Account> {
    @Override
    public Account map(ResultSet row, StatementContext context) throws SQLException {
      return Account.builder()
          .userId(Columns.user(row, "user_id"))
          .email(row.getString("email"))
          .emailVerified(row.getBoolean("email_verified"))
          .pendingEmail(row.getString("pending_email"))
          .hasSecondFactor(row.getBoolean("has_second_factor"))
          .build();
    }
  }
}
