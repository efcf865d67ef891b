package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.LOG_FORMAT;
import static chat.parlor.bootstrap.Setting.LOG_LEVEL;

import chat.parlor.bootstrap.internal.DefaultLog;
import chat.parlor.bootstrap.internal.log.LogFormat;
import chat.parlor.bootstrap.internal.log.StrayOutput;
import chat.parlor.wire.internal.Redacted;
import java.util.Set;
import java.util.logging.Logger;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.slf4j.event.Level;

/** The format of all that a server prints, and how much of its own doings it logs. */
record LogSettings(LogFormat format, String level) {
  /** For a command, whose output is its own. */
  static final LogSettings QUIET = new LogSettings(LogFormat.PLAIN, "warn");

  // Held here because java.util.logging forgets the level of a logger that nobody holds.
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private static final Set<String> LEVELS = Set.of("error", "warn", "info", "debug");

  static LogSettings from(SettingValues given) {
    var format =
        switch (given.value(LOG_FORMAT).orElseThrow()) {
          case "plain" -> LogFormat.PLAIN;
          case "json" -> LogFormat.JSON;
          default -> throw LOG_FORMAT.wrong("must be plain or json");
        };
    String level = given.value(LOG_LEVEL).orElseThrow();
    if (!LEVELS.contains(level)) throw LOG_LEVEL.wrong("must be error, warn, info or debug");
    return new LogSettings(format, level);
  }

  /** Sets up the process's log. Call it before anything is logged. */
  void configure() {
    System.setProperty(DefaultLog.FORMAT, format.name());
    System.setProperty(DefaultLog.LEVEL, level);
    // The driver logs URLs, passwords and all. Its failures still arrive as exceptions.
    DRIVER_LOG.setLevel(java.util.logging.Level.OFF);
  }

  /** Also draws into that log whatever else the process would print. */
  void install() {
    configure();
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();
    Thread.setDefaultUncaughtExceptionHandler(LogSettings::logUncaught);
    // A Logback file of the operator's writes to these streams, in a format of its own.
    if (format == LogFormat.JSON && System.getProperty("logback.configurationFile") == null) {
      System.setOut(StrayOutput.before(System.out, Level.INFO));
      System.setErr(StrayOutput.before(System.err, Level.ERROR));
    }
  }

  private static void logUncaught(Thread thread, Throwable failure) {
    // Neither a start that fails nor a JVM that is out of memory quotes a user.
    boolean safe = thread.getName().equals("main") || failure instanceof VirtualMachineError;
    System.getLogger(Main.class.getName())
        .log(System.Logger.Level.ERROR, "A thread failed.", safe ? failure : Redacted.of(failure));
  }
}
