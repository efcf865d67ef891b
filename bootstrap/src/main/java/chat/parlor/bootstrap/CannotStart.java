package chat.parlor.bootstrap;

import java.util.regex.Pattern;

/** A reason not to start that the operator can mend. Its message is all that they are shown. */
final class CannotStart extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern BREAKS = Pattern.compile("\\s*[\\p{Cc}\\p{Zl}\\p{Zp}]+\\s*");
  // A mistyped separator in a JDBC URL makes the password part of a value that the driver quotes.
  private static final Pattern PASSWORD = Pattern.compile("(?i)(password=).*");

  private final int exitCode;

  private CannotStart(String reason, int exitCode) {
    super(PASSWORD.matcher(BREAKS.matcher(reason).replaceAll(" ")).replaceAll("$1***"));
    this.exitCode = exitCode;
  }

  /** The command line or a setting is wrong. */
  static CannotStart misconfigured(String reason) {
    return new CannotStart(reason, 2);
  }

  /** The port, the data directory or the database cannot be used. */
  static CannotStart because(String reason) {
    return new CannotStart(reason, 1);
  }

  int exitCode() {
    return exitCode;
  }
}
