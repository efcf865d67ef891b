package chat.parlor.jdbi.internal.sql;

import chat.parlor.domain.SearchKey;

/** Substring search over a {@code search_key} column. */
public final class Search {
  private Search() {}

  /** The column's value for a row that is found by any of these texts. */
  public static String key(String... texts) {
    return SearchKey.of(String.join("\n", texts));
  }

  /** The pattern for {@code LIKE :pattern ESCAPE '!'} that takes {@code key} as plain text. */
  public static String containing(String key) {
    return "%" + key.replace("!", "!!").replace("%", "!%").replace("_", "!_") + "%";
  }
}
