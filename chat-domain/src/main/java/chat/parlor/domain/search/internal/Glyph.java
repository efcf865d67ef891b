package chat.parlor.domain.search.internal;

/** The part that a character plays in splitting text into words. */
enum Glyph {
  /** A letter or digit of a script that puts spaces between words. */
  SPACED,
  /** A letter of a script that does not, so that a word may begin at any of them. */
  UNSPACED,
  /** A vowel sign or the like, which belongs to the letter before it. */
  MARK,
  /** An emoji or other picture: a word by itself. */
  PICTURE,
  /** Two of these are a flag. */
  HALF_FLAG,
  /** Spaces, punctuation and all else. */
  GAP;

  static Glyph of(int point) {
    if (point < 0x80) return Character.isLetterOrDigit(point) ? SPACED : GAP;
    if (point >= 0x1F1E6 && point <= 0x1F1FF) return HALF_FLAG;
    if (point >= 0x1F3FB && point <= 0x1F3FF) return GAP; // skin tones
    // By range, so that emoji and ideographs newer than the JDK count too.
    if (point >= 0x1F000 && point <= 0x1FAFF) return PICTURE;
    if (point >= 0x20000 && point <= 0x3FFFF) return UNSPACED;
    return switch (Character.getType(point)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> MARK;
      case Character.OTHER_SYMBOL -> PICTURE;
      case Character.DECIMAL_DIGIT_NUMBER -> SPACED;
      default -> Character.isAlphabetic(point) ? letter(point) : GAP;
    };
  }

  private static Glyph letter(int point) {
    if (point < 0x0E00) return SPACED;
    // The kana blocks have letters of no script, such as the sign for a long vowel.
    if (point >= 0x3000 && point <= 0x9FFF) return UNSPACED;
    return switch (Character.UnicodeScript.of(point)) {
      case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> UNSPACED;
      default -> SPACED;
    };
  }
}
