package chat.parlor.bootstrap.internal.log;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** How an entry is written. In neither can its text end the line, or pass for another entry. */
public enum LogFormat {
  /** A line that begins with the time. The lines of its stack trace follow, each after a tab. */
  PLAIN,
  /** One object on one line. */
  JSON;

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss.SSSX").withZone(ZoneOffset.UTC);

  String write(LogLine line) {
    return (this == JSON ? json(line) : plain(line)) + "\n";
  }

  private static String plain(LogLine line) {
    var out = new StringBuilder(TIME.format(line.time()));
    out.append(' ').append(line.level()).append(" ".repeat(6 - line.level().length()));
    out.append('[').append(escape(line.thread())).append("] ");
    if (line.requestId() != null) out.append('[').append(escape(line.requestId())).append("] ");
    out.append(escape(line.logger())).append(": ").append(escape(line.message()));
    line.stack().forEach(frame -> out.append("\n\t").append(escape(frame)));
    return out.toString();
  }

  private static String json(LogLine line) {
    var out = new StringBuilder("{\"time\":").append(quote(TIME.format(line.time())));
    field(out, "level", line.level());
    field(out, "thread", line.thread());
    field(out, "logger", line.logger());
    if (line.requestId() != null) field(out, RequestIds.MDC_KEY, line.requestId());
    field(out, "message", line.message());
    line.fields().forEach(pair -> field(out, pair.key, pair.value));
    if (!line.stack().isEmpty()) field(out, "stack_trace", String.join("\n", line.stack()));
    return out.append('}').toString();
  }

  private static void field(StringBuilder out, String name, Object value) {
    out.append(',').append(quote(name)).append(':');
    out.append(value instanceof Number ? value.toString() : quote(String.valueOf(value)));
  }

  private static String quote(String text) {
    return '"' + escape(text).replace("\"", "\\\"") + '"';
  }

  /**
   * Escapes as JSON does, and more: Jackson leaves what some readers take for a line's end, such as
   * U+2028, and what turns the direction of text in a terminal.
   */
  private static String escape(String text) {
    var out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      switch (next) {
        case '\\' -> out.append("\\\\");
        case '\n' -> out.append("\\n");
        default -> {
          if (isUnsafe(next)) {
            out.append("\\u").append(Integer.toHexString(0x10000 | next), 1, 5);
          } else {
            out.append(next);
          }
        }
      }
    }
    return out.toString();
  }

  private static boolean isUnsafe(char character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          true;
      default -> false;
    };
  }
}
