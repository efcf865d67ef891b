package chat.parlor.bootstrap.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.encoder.EncoderBase;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns Logback's events into lines, without the words of a request that they may quote. */
public final class LogEncoder extends EncoderBase<ILoggingEvent> {
  /** These put URLs in their messages, and log whatever a route throws as it is. */
  private static final List<String> WEB_SERVER = List.of("org.eclipse.jetty", "io.javalin");

  private final LogFormat format;

  public LogEncoder(LogFormat format) {
    this.format = format;
  }

  @Override
  public byte[] headerBytes() {
    return new byte[0];
  }

  @Override
  public byte[] encode(ILoggingEvent event) {
    boolean mayQuote = WEB_SERVER.stream().anyMatch(event.getLoggerName()::startsWith);
    var stack = new ArrayList<String>();
    if (event.getThrowableProxy() != null) trace(event.getThrowableProxy(), "", mayQuote, stack);
    var line =
        new LogLine(
            event.getInstant(),
            event.getLevel().toString(),
            event.getThreadName(),
            event.getLoggerName(),
            event.getMDCPropertyMap().get(RequestIds.MDC_KEY),
            String.valueOf(mayQuote ? event.getMessage() : event.getFormattedMessage()),
            Objects.requireNonNullElse(event.getKeyValuePairs(), List.of()),
            stack);
    return format.write(line).getBytes(UTF_8);
  }

  @Override
  public byte[] footerBytes() {
    return new byte[0];
  }

  private static void trace(
      IThrowableProxy failure, String relation, boolean mayQuote, List<String> lines) {
    boolean wordless = mayQuote || failure.getMessage() == null;
    lines.add(relation + failure.getClassName() + (wordless ? "" : ": " + failure.getMessage()));
    var frames = failure.getStackTraceElementProxyArray();
    int shared = failure.getCommonFrames();
    for (int i = 0; i < frames.length - shared; i++) lines.add("  " + frames[i].getSTEAsString());
    if (shared > 0) lines.add("  ... " + shared + " more");
    for (var other : failure.getSuppressed()) trace(other, "Suppressed: ", mayQuote, lines);
    if (failure.getCause() != null) trace(failure.getCause(), "Caused by: ", mayQuote, lines);
  }
}
