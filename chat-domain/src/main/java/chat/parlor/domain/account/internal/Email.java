package chat.parlor.domain.account.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Text;
import java.util.Locale;
import java.util.regex.Pattern;

/** An email address, trimmed and in lower case. */
public record Email(String value) {
  private static final String PART = "[^@\\p{Z}\\p{C}<>(),;:\"\\\\\\[\\].]+";
  private static final Pattern VALID =
      Pattern.compile(PART + "(\\." + PART + ")*@" + PART + "(\\." + PART + ")*");

  public Email {
    value = Text.required("email", Text.trim(value).toLowerCase(Locale.ROOT), 254);
    // Mail counts bytes.
    int bytes =
        value
            .codePoints()
            .map(point -> point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4)
            .sum();
    if (bytes > 254) throw Refusal.invalid("email", "must have at most 254 bytes in UTF-8");
    if (!VALID.matcher(value).matches()) {
      throw Refusal.invalid("email", "must be an address such as ada@example.com");
    }
  }
}
