package chat.parlor.domain.account.internal;

import chat.parlor.domain.internal.Text;

/** What a client calls itself, made fit to store and to show. No text is refused. */
public record UserAgent(String value) {
  private static final int MAX_LENGTH = 256;

  public UserAgent {
    value =
        value
            .codePoints()
            .filter(point -> !Character.isISOControl(point) && !Text.isHalfAPair(point))
            .limit(MAX_LENGTH)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
  }
}
