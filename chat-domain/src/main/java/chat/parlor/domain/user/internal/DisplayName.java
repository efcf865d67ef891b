package chat.parlor.domain.user.internal;

import chat.parlor.domain.internal.Text;

/** What a user is called on screen: at most 64 characters. */
public record DisplayName(String value) {
  private static final int MAX_LENGTH = 64;

  public DisplayName {
    value = Text.required("display_name", Text.trim(value), MAX_LENGTH);
  }

  /**
   * As much of {@code name} as is allowed. A host's user already has this name, and must not be
   * kept out of chat for it.
   */
  public static DisplayName nearest(String name) {
    var kept = new StringBuilder();
    Text.trim(name)
        .codePoints()
        .filter(point -> point != 0 && !Text.isHalfAPair(point))
        .limit(MAX_LENGTH)
        .forEach(kept::appendCodePoint);
    String trimmed = Text.trim(kept.toString());
    return new DisplayName(trimmed.isEmpty() ? "user" : trimmed);
  }
}
