package chat.parlor.bootstrap;

import java.util.regex.Pattern;

/**
 * Why a {@link ParlorServer} cannot start: a setting is unknown or wrong, or the port, the data
 * directory or the database cannot be used. The message is one line that names the cause. Of a
 * wrong setting it gives the name, and never the value.
 */
public final class StartException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern BREAKS = Pattern.compile("\\s*[\\p{Cc}\\p{Zl}\\p{Zp}]+\\s*");

  // A mistyped separator in a JDBC URL makes the password part of a value that the driver quotes.
  private static final Pattern PASSWORD = Pattern.compile("(?i)(password=).*");

  private final int exitCode;

  private StartException(String reason, int exitCode) {
    super(PASSWORD.matcher(BREAKS.matcher(reason).replaceAll(" ")).replaceAll("$1***"));
    this.exitCode = exitCode;
  }

  /** The command line or a setting is wrong. */
  static StartException misconfigured(String reason) {
    return new StartException(reason, 2);
  }

  /** The port, the data directory or the database cannot be used. */
  static StartException because(String reason) {
    return new StartException(reason, 1);
  }

  /** The fault itself if it is one of these, and else one with it as the cause. */
  static StartException of(RuntimeException fault) {
    if (fault instanceof StartException known) return known;
    var unexpected = because("Parlor did not start: " + fault);
    unexpected.initCause(fault);
    return unexpected;
  }

  int exitCode() {
    return exitCode;
  }
}
