package chat.parlor.domain.internal;

import chat.parlor.domain.SearchKey;
import chat.parlor.domain.user.User;
import java.util.function.Predicate;

/** What someone typed into a search box. It is plain text: no character has a meaning. */
public record SearchQuery(String value) {
  private static final int MAX_LENGTH = 200;

  public SearchQuery {
    value = Text.storable("q", Text.trim(value), MAX_LENGTH);
  }

  /** A query where a blank one does not stand for everything. */
  public static SearchQuery required(String typed) {
    return new SearchQuery(Text.required("q", Text.trim(typed), MAX_LENGTH));
  }

  public String key() {
    return SearchKey.of(value);
  }

  /** Tells the users whose username or display name contains this. */
  public Predicate<User> users() {
    String key = nameKey();
    return user ->
        SearchKey.of(user.username()).contains(key)
            || SearchKey.of(user.displayName()).contains(key);
  }

  /** The key for finding users and rooms, whose names people write with a leading {@code @}. */
  public String nameKey() {
    return SearchKey.of(value.startsWith("@") ? value.substring(1) : value);
  }
}
