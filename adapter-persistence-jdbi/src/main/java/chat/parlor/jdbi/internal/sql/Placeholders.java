package chat.parlor.jdbi.internal.sql;

import org.jdbi.v3.core.statement.ParsedSql;
import org.jdbi.v3.core.statement.SqlParser;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Finds each {@code ?} and {@code :name} in a statement. JDBI's own parser takes milliseconds over
 * each statement that it has not seen, which a start and the first use of every feature wait for.
 *
 * <p>This one knows only what Parlor's statements have: quoted texts and names, and {@code ::}. It
 * knows no comments and no escapes.
 */
public final class Placeholders implements SqlParser {
  @Override
  public ParsedSql parse(String sql, StatementContext context) {
    var parsed = ParsedSql.builder();
    int copied = 0;
    for (int at = 0, end; at < sql.length(); at = end) {
      end = endOfToken(sql, at);
      boolean named = sql.charAt(at) == ':' && isInName(sql, at + 1);
      if (!named && sql.charAt(at) != '?') continue;
      parsed.append(sql.substring(copied, at));
      if (named) parsed.appendNamedParameter(sql.substring(at + 1, end));
      else parsed.appendPositionalParameter();
      copied = end;
    }
    return parsed.append(sql.substring(copied)).build();
  }

  @Override
  public String nameParameter(String name, StatementContext context) {
    return ":" + name;
  }

  private static int endOfToken(String sql, int start) {
    char first = sql.charAt(start);
    int end = start + 1;
    if (first == '\'' || first == '"') {
      int closing = sql.indexOf(first, end);
      return closing < 0 ? sql.length() : closing + 1;
    }
    if (first != ':') return end;
    if (sql.startsWith(":", end)) return end + 1;
    while (isInName(sql, end)) end++;
    return end;
  }

  /** A name may lead through properties, as {@code a.b}. */
  private static boolean isInName(String sql, int at) {
    if (at == sql.length()) return false;
    char c = sql.charAt(at);
    return Character.isLetterOrDigit(c) || c == '_' || c == '.';
  }
}
