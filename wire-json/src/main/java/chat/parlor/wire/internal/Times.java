package chat.parlor.wire.internal;

import chat.parlor.domain.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times on the wire, which are RFC 3339. */
public final class Times {
  private static final String TEMPLATE = "0000-00-00T00:00:00.000000Z";

  // A space stands for the offset's plus sign, because a query turns an unescaped one into that.
  private static final Pattern RFC_3339 =
      Pattern.compile(
          "(?<date>\\d{4}-\\d\\d-\\d\\d)[Tt ](?<minute>\\d\\d:\\d\\d):(?<second>[0-5]\\d|60)"
              + "(?:\\.(?<fraction>\\d+))?"
              + "(?:[Zz]|(?<sign>[-+ ])(?<hours>[01]\\d|2[0-3]):(?<minutes>[0-5]\\d))");

  private Times() {}

  /** Reads any RFC 3339 time, to the nanosecond, or refuses {@code field}. */
  public static Instant parse(String field, String text) {
    Matcher parts = RFC_3339.matcher(text);
    if (!parts.matches()) throw notATime(field);
    try {
      // Seconds and offset are added by hand: java.time knows no :60 and no offset past 18:00.
      return LocalDateTime.parse(parts.group("date") + "T" + parts.group("minute"))
          .toInstant(ZoneOffset.UTC)
          .plusSeconds(Long.parseLong(parts.group("second")) - offsetSeconds(parts))
          .plusNanos(nanos(parts.group("fraction")));
    } catch (DateTimeException e) {
      throw notATime(field);
    }
  }

  /** UTC with six decimals. Every message event pays for this, so it uses no formatter. */
  static char[] format(Instant time) {
    var utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
    if (utc.getYear() < 0 || utc.getYear() > 9999) {
      throw new IllegalArgumentException("RFC 3339 has no year " + utc.getYear());
    }
    char[] text = TEMPLATE.toCharArray();
    put(text, 3, utc.getYear());
    put(text, 6, utc.getMonthValue());
    put(text, 9, utc.getDayOfMonth());
    put(text, 12, utc.getHour());
    put(text, 15, utc.getMinute());
    put(text, 18, utc.getSecond());
    put(text, 25, time.getNano() / 1_000);
    return text;
  }

  private static void put(char[] text, int lastDigit, int number) {
    int at = lastDigit;
    for (int rest = number; rest > 0; rest /= 10) text[at--] = (char) ('0' + rest % 10);
  }

  private static long offsetSeconds(Matcher parts) {
    String sign = parts.group("sign");
    if (sign == null) return 0;
    long minutes =
        Long.parseLong(parts.group("hours")) * 60 + Long.parseLong(parts.group("minutes"));
    return sign.equals("-") ? -60 * minutes : 60 * minutes;
  }

  private static long nanos(@Nullable String fraction) {
    return fraction == null ? 0 : Long.parseLong((fraction + "00000000").substring(0, 9));
  }

  private static Refusal notATime(String field) {
    return Refusal.invalid(field, "must be an RFC 3339 time, such as 2026-01-31T09:30:00Z");
  }
}
