package chat.parlor.jdbi.internal.account;

import chat.parlor.application.storage.MailTokenStore;
import chat.parlor.domain.account.MailToken;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The tokens of mailed links, in {@code parlor_mail_tokens}. */
public final class JdbiMailTokens implements MailTokenStore {
  private final Handle handle;

  public JdbiMailTokens(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void put(MailToken token, String tokenHash) {
    delete(token.userId(), token.purpose());
    handle
        .createUpdate(
            """
        INSERT INTO parlor_mail_tokens (user_id, purpose, token_hash, email, expires_at)
        VALUES (:userId, :purpose, :tokenHash, :email, :expiresAt)
        """)
        .bindMethods(token)
        .bind("tokenHash", tokenHash)
        .execute();
  }

  @Override
  public Optional<MailToken> find(String tokenHash) {
    return handle
        .select(
            "SELECT user_id, purpose, email, expires_at FROM parlor_mail_tokens WHERE token_hash = ?",
            tokenHash)
        .map(JdbiMailTokens::read)
        .findOne();
  }

  @Override
  public void delete(UserId user, MailToken.Purpose purpose) {
    handle.execute(
        "DELETE FROM parlor_mail_tokens WHERE user_id = ? AND purpose = ?", user, purpose);
  }

  private static MailToken read(ResultSet row, StatementContext context) throws SQLException {
    return MailToken.builder()
        .userId(Columns.user(row, "user_id"))
        .purpose(MailToken.Purpose.valueOf(row.getString("purpose")))
        .email(row.getString("email"))
        .expiresAt(Columns.time(row, "expires_at"))
        .build();
  }
}
