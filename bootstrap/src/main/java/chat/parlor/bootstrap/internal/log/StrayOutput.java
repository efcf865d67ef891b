package chat.parlor.bootstrap.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Instant;
import java.util.List;
import org.slf4j.event.Level;

/** Makes a JSON entry of each line that is printed past the log, such as those of the start. */
public final class StrayOutput extends OutputStream {
  private static final int MAX_LINE_BYTES = 16 << 10;

  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final PrintStream target;
  private final Level level;

  private StrayOutput(PrintStream target, Level level) {
    this.target = target;
    this.level = level;
  }

  /** A stream to put in the place of {@code target}. */
  public static PrintStream before(PrintStream target, Level level) {
    return new PrintStream(new StrayOutput(target, level), false, UTF_8);
  }

  @Override
  public synchronized void write(int next) {
    if (next != '\n') line.write(next);
    if (next != '\n' && line.size() < MAX_LINE_BYTES) return;
    String text = line.toString(UTF_8).strip();
    line.reset();
    if (text.isEmpty()) return;
    String thread = Thread.currentThread().getName();
    var entry =
        new LogLine(
            Instant.now(), level.name(), thread, "console", null, text, List.of(), List.of());
    target.writeBytes(LogFormat.JSON.write(entry).getBytes(UTF_8));
    target.flush();
  }
}
