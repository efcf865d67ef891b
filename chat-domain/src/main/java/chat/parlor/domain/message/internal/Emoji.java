package chat.parlor.domain.message.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Text;
import java.util.regex.Pattern;

/**
 * One emoji, of up to 32 code points: a picture with its skin tone, a flag, a keycap, or several of
 * them joined. Whole blocks are allowed, so that those of a later Unicode are too.
 */
public record Emoji(String value) {
  private static final int MAX_LENGTH = 32;
  private static final String PICTURE =
      "[\\u00a9\\u00ae\\u203c\\u2049\\u2122\\u2139\\u2194-\\u21aa\\u231a-\\u23ff\\u24c2\\u25aa-\\u25fe"
          + "\\u2600-\\u27bf\\u2934\\u2935\\u2b05-\\u2b55\\u3030\\u303d\\u3297\\u3299"
          + "\\x{1f000}-\\x{1faff}\\x{1fc00}-\\x{1fffd}]";
  private static final String STYLES_TONES_AND_TAGS =
      "[\\ufe0e\\ufe0f\\x{1f3fb}-\\x{1f3ff}\\x{e0020}-\\x{e007f}]*+";
  private static final String FLAG = "[\\x{1f1e6}-\\x{1f1ff}]{2}";
  private static final String KEYCAP = "[0-9#*]\\ufe0f?\\u20e3";
  private static final String PART =
      "(?:" + FLAG + "|" + KEYCAP + "|" + PICTURE + ")" + STYLES_TONES_AND_TAGS;
  private static final Pattern SEQUENCE = Pattern.compile(PART + "(?:\\u200d" + PART + ")*");
  private static final Pattern STYLE = Pattern.compile("[\\ufe0e\\ufe0f]");

  public Emoji {
    if (!SEQUENCE.matcher(Text.storable("emoji", value, MAX_LENGTH)).matches()) {
      throw Refusal.invalid("emoji", "must be one emoji");
    }
  }

  /** Keyboards differ in whether they add a variation selector, and mean the same emoji. */
  boolean looksLike(String other) {
    return STYLE.matcher(value).replaceAll("").equals(STYLE.matcher(other).replaceAll(""));
  }
}
