package chat.parlor.domain.search.internal;

/**
 * A hash of a word that grows with it: that of a prefix is a prefix of that of the word. An index
 * can so find prefixes without holding any text. Indexes store these, so a change here, or in how
 * text is folded and split, must come with a rebuild of each.
 */
final class Fingerprint {
  private static final String SYMBOLS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-";

  /**
   * The symbols for each character; later characters do not count. Short prefixes get more, because
   * one that collides with a common one brings much of the history up as candidates.
   */
  private static final String WIDTHS = "322211111111";

  private Fingerprint() {}

  static String of(String word) {
    var print = new StringBuilder(20);
    long hash = 0;
    for (int at = 0, place = 0; at < word.length() && place < WIDTHS.length(); place++) {
      int point = word.codePointAt(at);
      at += Character.charCount(point);
      hash = (hash + point) * 0x9E3779B97F4A7C15L;
      hash = (hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L;
      for (int symbol = 0; symbol < WIDTHS.charAt(place) - '0'; symbol++) {
        print.append(SYMBOLS.charAt((int) (hash >>> (58 - 6 * symbol)) & 63));
      }
    }
    return print.toString();
  }
}
