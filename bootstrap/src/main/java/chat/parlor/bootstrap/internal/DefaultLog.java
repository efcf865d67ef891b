package chat.parlor.bootstrap.internal;

import ch.qos.logback.classic.ClassicConstants;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import chat.parlor.bootstrap.internal.log.LogEncoder;
import chat.parlor.bootstrap.internal.log.LogFormat;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/**
 * Sends the jar's log to standard error. It is code because XML slows every start. It takes the
 * settings from system properties, so that Logback can start late, and on whichever thread first
 * needs it. Only the jar's entry point sets those, so in a host's process this stands aside.
 */
public final class DefaultLog extends ContextAwareBase implements Configurator {
  /** The property that names a {@link LogFormat}. */
  public static final String FORMAT = "parlor.log.format";

  /** The property that names the level of Parlor's own loggers. */
  public static final String LEVEL = "parlor.log.level";

  /** For the service loader. */
  public DefaultLog() {}

  @Override
  public ExecutionStatus configure(LoggerContext logs) {
    String format = System.getProperty(FORMAT);
    if (format == null || System.getProperty(ClassicConstants.CONFIG_FILE_PROPERTY) != null) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    var level = Level.toLevel(System.getProperty(LEVEL), Level.WARN);
    var root = logs.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(standardError(logs, LogFormat.valueOf(format)));
    // Below warnings, libraries log whole requests, statements and mails.
    root.setLevel(level.isGreaterOrEqual(Level.WARN) ? level : Level.WARN);
    logs.getLogger("chat.parlor").setLevel(level);
    // It warns of each oversized request, so any client could fill the log.
    logs.getLogger("org.eclipse.jetty.http.HttpParser").setLevel(Level.ERROR);
    // On Java 20 and later it asks for a faster vector search, which Parlor does not use.
    logs.getLogger("org.apache.lucene.internal.vectorization").setLevel(Level.ERROR);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static OutputStreamAppender<ILoggingEvent> standardError(
      LoggerContext logs, LogFormat format) {
    var appender = new OutputStreamAppender<ILoggingEvent>();
    appender.setContext(logs);
    appender.setEncoder(new LogEncoder(format));
    // Not System.err, which in JSON mode wraps each line. The PrintStream swallows a failed write,
    // on which Logback would stop for good.
    appender.setOutputStream(new PrintStream(new FileOutputStream(FileDescriptor.err)));
    appender.start();
    return appender;
  }
}
