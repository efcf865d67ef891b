package chat.parlor.domain;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text with case and accents folded away, so that searches agree on every database. */
public final class SearchKey {
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]+");

  private SearchKey() {}

  /** Folds {@code text}. A text matches a query if its key contains the query's key. */
  public static String of(String text) {
    String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    // Upper case has one form of sigma, and spells the sharp s out.
    return Normalizer.normalize(plain.toUpperCase(Locale.ROOT), Normalizer.Form.NFC);
  }
}
