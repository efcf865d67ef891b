package chat.parlor.domain.search.internal;

import chat.parlor.domain.SearchKey;
import java.util.ArrayList;
import java.util.List;

/**
 * A text as search sees it: folded, and split into words. In a script without spaces, a whole run
 * of letters is one word, which is found by any part of it.
 */
public final class Words {
  /** Each word, after a space. */
  private final String spaced;

  private Words(String spaced) {
    this.spaced = spaced;
  }

  public static Words of(String text) {
    return ofKey(SearchKey.of(text));
  }

  static Words ofKey(String key) {
    var spaced = new StringBuilder(key.length() + 1);
    var open = Glyph.GAP;
    for (int at = 0; at < key.length(); ) {
      int point = key.codePointAt(at);
      at += Character.charCount(point);
      var glyph = Glyph.of(point);
      if (glyph == Glyph.MARK && (open == Glyph.SPACED || open == Glyph.UNSPACED)) {
        spaced.appendCodePoint(point);
      } else if (glyph == Glyph.GAP || glyph == Glyph.MARK) {
        open = Glyph.GAP;
      } else {
        if (glyph != open) spaced.append(' ');
        spaced.appendCodePoint(point);
        boolean complete = glyph == Glyph.PICTURE || (glyph == Glyph.HALF_FLAG && glyph == open);
        open = complete ? Glyph.GAP : glyph;
      }
    }
    return new Words(spaced.toString());
  }

  /** What an index keeps of the text. One of them starts with each of a matching query's terms. */
  public List<String> terms() {
    var terms = new ArrayList<String>();
    for (String word : list()) {
      if (isUnspaced(word)) {
        grams(word, true).forEach(gram -> terms.add(Fingerprint.of(gram)));
      } else {
        terms.add(Fingerprint.of(word));
      }
    }
    return terms;
  }

  List<String> list() {
    return spaced.isEmpty() ? List.of() : List.of(spaced.substring(1).split(" ", -1));
  }

  /** Whether a query's word is the start of a word here, or any part of an unspaced one. */
  boolean has(String word) {
    return spaced.contains(isUnspaced(word) ? word : " " + word);
  }

  static boolean isUnspaced(String word) {
    return Glyph.of(word.codePointAt(0)) == Glyph.UNSPACED;
  }

  /**
   * The few characters from each place in an unspaced word: two of Chinese or Japanese, and three
   * of an alphabet such as Thai, where two would say too little.
   *
   * @param toTheEnd whether to give those too that the word's end cuts short. The first always is
   */
  static List<String> grams(String word, boolean toTheEnd) {
    int[] points = word.codePoints().toArray();
    var grams = new ArrayList<String>();
    for (int at = 0; at < points.length; at++) {
      int length = points[at] >= 0x3000 ? 2 : 3;
      int left = points.length - at;
      if (toTheEnd || at == 0 || left >= length) {
        grams.add(new String(points, at, Math.min(length, left)));
      }
    }
    return grams;
  }
}
