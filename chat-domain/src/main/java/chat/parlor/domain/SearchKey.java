package chat.parlor.domain;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Text with case and accents folded away, so that searches agree on every database. A storage
 * adapter keeps the keys of the names that it must find by a part.
 */
public final class SearchKey {
  private SearchKey() {}

  /** Folds {@code text}. A text matches a query if its key contains the query's key. */
  public static String of(String text) {
    if (isAscii(text)) return text.toUpperCase(Locale.ROOT);
    String apart = Normalizer.normalize(text, Normalizer.Form.NFKD);
    var plain = new StringBuilder(apart.length());
    for (int at = 0; at < apart.length(); ) {
      int point = apart.codePointAt(at);
      if (!isIgnored(point)) plain.appendCodePoint(unstruck(point));
      at += Character.charCount(point);
    }
    // Upper case has one form of sigma, and spells the sharp s out.
    return Normalizer.normalize(plain.toString().toUpperCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) return false;
    }
    return true;
  }

  /** What cannot be seen, and marks that writers often leave out. An Indic vowel is neither. */
  private static boolean isIgnored(int point) {
    return switch (Character.getType(point)) {
      case Character.FORMAT -> true;
      case Character.MODIFIER_LETTER -> point == 0x0640; // Arabic's stretching stroke
      case Character.NON_SPACING_MARK ->
          point <= 0x06FF // accents, and the points of Hebrew and Arabic
              || (point >= 0xFE00 && point <= 0xFE0F) // variation selectors
              || point >= 0xE0100;
      default -> false;
    };
  }

  /** Letters that Unicode does not take apart. */
  private static int unstruck(int point) {
    return switch (point) {
      case 'Ø', 'ø' -> 'o';
      case 'Ł', 'ł' -> 'l';
      case 'Đ', 'đ' -> 'd';
      case 'Ħ', 'ħ' -> 'h';
      case 'ẞ' -> 'ß';
      default -> point;
    };
  }
}
