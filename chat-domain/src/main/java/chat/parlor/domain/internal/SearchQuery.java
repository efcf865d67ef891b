package chat.parlor.domain.internal;

import chat.parlor.domain.SearchKey;

/** What someone typed into a search box. It is plain text: no character has a meaning. */
public record SearchQuery(String value) {
  public SearchQuery {
    value = Text.storable("q", Text.trim(value), 200);
  }

  public String key() {
    return SearchKey.of(value);
  }

  /** The key for finding users and rooms, whose names people write with a leading {@code @}. */
  public String nameKey() {
    return SearchKey.of(value.startsWith("@") ? value.substring(1) : value);
  }
}
