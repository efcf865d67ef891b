package chat.parlor.domain.user.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.SearchKey;
import chat.parlor.domain.internal.Text;
import java.util.Locale;
import java.util.regex.Pattern;

/** A name to sign in with and be found by: 2 to 32 ASCII letters, digits, and {@code _ . -}. */
public record Username(String value) {
  public static final int MAX_LENGTH = 32;

  /** What a refusal says of a name that is not valid. */
  public static final String FORM = "must be 2 to 32 ASCII letters, digits, '_', '.' or '-'";

  private static final Pattern VALID = Pattern.compile("[A-Za-z0-9_.-]{2," + MAX_LENGTH + "}");
  private static final Pattern OTHER = Pattern.compile("[^a-z0-9_.-]+");
  private static final Pattern EDGES = Pattern.compile("^_+|_+$");

  public Username {
    value = Text.trim(value);
    if (!isValid(value)) throw Refusal.invalid("username", FORM);
  }

  public static boolean isValid(String name) {
    return VALID.matcher(name).matches();
  }

  /** The name itself if it is valid, or else the nearest that is: "Zoë Ray" gives "zoe_ray". */
  public static Username nearest(DisplayName name) {
    if (isValid(name.value())) return new Username(name.value());
    String joined =
        OTHER.matcher(SearchKey.of(name.value()).toLowerCase(Locale.ROOT)).replaceAll("_");
    String plain = cut(EDGES.matcher(joined).replaceAll(""), MAX_LENGTH);
    return new Username(isValid(plain) ? plain : "user");
  }

  /** This name with {@code -number} at its end, cut to fit. */
  public Username numbered(long number) {
    String suffix = "-" + number;
    return new Username(cut(value, MAX_LENGTH - suffix.length()) + suffix);
  }

  private static String cut(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }
}
