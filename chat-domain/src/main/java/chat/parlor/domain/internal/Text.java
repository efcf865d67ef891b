package chat.parlor.domain.internal;

import chat.parlor.domain.Refusal;

/** Checks on text that comes from outside. Lengths count code points. */
public final class Text {
  private Text() {}

  /** Refuses text that is blank, too long, or that a database could not give back unchanged. */
  public static String required(String field, String text, int maxLength) {
    if (isBlank(text)) throw Refusal.invalid(field, "must not be blank");
    return storable(field, text, maxLength);
  }

  /** Refuses text that is too long, or that a database could not give back unchanged. */
  public static String storable(String field, String text, int maxLength) {
    int length = 0;
    for (int at = 0; at < text.length(); length++) {
      int point = text.codePointAt(at);
      if (point == 0) throw Refusal.invalid(field, "must not contain U+0000");
      if (isHalfAPair(point)) {
        throw Refusal.invalid(field, "must not contain half of a surrogate pair");
      }
      at += Character.charCount(point);
    }
    if (length > maxLength) {
      throw Refusal.invalid(
          field, "must have at most " + maxLength + " characters, and has " + length);
    }
    return text;
  }

  /** Whether {@code point} is a surrogate with no partner, which UTF-8 cannot encode. */
  public static boolean isHalfAPair(int point) {
    return point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
  }

  /** Takes spaces of every kind, no-break ones too, off both ends. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) start++;
    while (start < end && isSpace(text.charAt(end - 1))) end--;
    return text.substring(start, end);
  }

  private static boolean isBlank(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!isSpace(text.charAt(at))) return false;
    }
    return true;
  }

  private static boolean isSpace(char letter) {
    return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
  }
}
