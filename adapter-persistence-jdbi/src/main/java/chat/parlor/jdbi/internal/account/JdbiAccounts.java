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

/** Accounts, in {@code parlor_accounts}. */
@RegisterRowMapper(JdbiAccounts.Rows.class)
public interface JdbiAccounts extends AccountStore {
  @Override
  @SqlUpdate(
      "INSERT INTO parlor_accounts (user_id, email, password_hash) VALUES (:userId, :email, :passwordHash)")
  void insert(@BindMethods Account account, String passwordHash);

  @Override
  @SqlQuery("SELECT user_id, email FROM parlor_accounts WHERE user_id = :user")
  Optional<Account> find(UserId user);

  @Override
  @SqlQuery("SELECT user_id, email FROM parlor_accounts WHERE email = :email")
  Optional<Account> findByEmail(String email);

  @Override
  @SqlQuery("SELECT password_hash FROM parlor_accounts WHERE user_id = :user")
  Optional<String> passwordHash(UserId user);

  /** Reads an account. */
  final class Rows implements RowMapper<Account> {
    @Override
    public Account map(ResultSet row, StatementContext context) throws SQLException {
      return Account.builder()
          .userId(Columns.user(row, "user_id"))
          .email(row.getString("email"))
          .build();
    }
  }
}
