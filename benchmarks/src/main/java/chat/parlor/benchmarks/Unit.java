package chat.parlor.benchmarks;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** How a figure is written. Sizes are given in bytes. */
enum Unit {
  MESSAGES_A_SECOND("#,##0", 1, "messages/s"),
  DELIVERIES_A_SECOND("#,##0", 1, "deliveries/s"),
  MILLISECONDS("#,##0.00", 1, "ms"),
  SECONDS("0.##", 1, "s"),
  BYTES("#,##0", 1, "bytes"),
  KIB("#,##0.#", 1 << 10, "KiB"),
  MIB("#,##0.#", 1 << 20, "MiB");

  private final String pattern;
  private final int divisor;
  private final String symbol;

  Unit(String pattern, int divisor, String symbol) {
    this.pattern = pattern;
    this.divisor = divisor;
    this.symbol = symbol;
  }

  String format(long value) {
    return format((double) value);
  }

  String format(double value) {
    return number(pattern, value / divisor) + " " + symbol;
  }

  static String plain(long value) {
    return plain((double) value);
  }

  static String plain(double value) {
    return number("#,##0.##", value);
  }

  static String number(String pattern, double value) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
  }
}
