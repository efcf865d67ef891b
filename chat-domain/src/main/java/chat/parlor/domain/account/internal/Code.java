package chat.parlor.domain.account.internal;

import java.time.Instant;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** A second factor as someone typed it, less spaces and hyphens, and in upper case. */
public record Code(String value) {
  /** How many recovery codes are made at a time. */
  public static final int RECOVERY_CODES = 10;

  private static final long STEP_SECONDS = 30;
  private static final int DRIFT_STEPS = 1;
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}-]");

  // 25 of 32 symbols hold 125 bits, which need no slow hash. No 0, 1, I or O: they are misread.
  private static final String SYMBOLS = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";
  private static final int RECOVERY_LENGTH = 25;
  private static final int GROUP = 5;

  public Code {
    value = SEPARATORS.matcher(value).replaceAll("").toUpperCase(Locale.ROOT);
  }

  /** A recovery code as it is shown. {@code draw} gives a random number below its argument. */
  public static String newRecoveryCode(IntUnaryOperator draw) {
    var code = new StringBuilder();
    for (int at = 0; at < RECOVERY_LENGTH; at++) {
      if (at > 0 && at % GROUP == 0) code.append('-');
      code.append(SYMBOLS.charAt(draw.applyAsInt(SYMBOLS.length())));
    }
    return code.toString();
  }

  /**
   * The time steps whose codes are good now, latest first. None is good again after a later one.
   */
  public static LongStream openSteps(Instant now, long lastUsed) {
    long latest = now.getEpochSecond() / STEP_SECONDS + DRIFT_STEPS;
    return LongStream.rangeClosed(0, 2 * DRIFT_STEPS)
        .map(back -> latest - back)
        .filter(step -> step > lastUsed);
  }

  public boolean isRecoveryCode() {
    return value.length() == RECOVERY_LENGTH;
  }

  @Override
  public String toString() {
    return "Code[]";
  }
}
