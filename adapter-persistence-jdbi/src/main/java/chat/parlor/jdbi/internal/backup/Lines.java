package chat.parlor.jdbi.internal.backup;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row as one line, in the text format of PostgreSQL's {@code COPY}. */
final class Lines {
  private static final String NULL = "\\N";

  private Lines() {}

  /** The line, with its line feed. */
  static String of(List<? extends @Nullable String> fields) {
    var line = new StringBuilder(512);
    for (String field : fields) line.append(field == null ? NULL : escape(field)).append('\t');
    line.setCharAt(line.length() - 1, '\n');
    return line.toString();
  }

  /**
   * The fields of a line that has no line feed.
   *
   * @throws IllegalArgumentException if it has an unknown escape, or not {@code count} fields
   */
  static List<@Nullable String> fields(String line, int count) {
    var fields = new ArrayList<@Nullable String>(count);
    for (String field : line.split("\t", -1)) {
      fields.add(field.equals(NULL) ? null : unescape(field));
    }
    if (fields.size() != count) throw new IllegalArgumentException();
    return fields;
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  private static String unescape(String field) {
    if (field.indexOf('\\') < 0) return field;
    var text = new StringBuilder(field.length());
    int from = 0;
    for (int at = field.indexOf('\\'); at >= 0; at = field.indexOf('\\', from)) {
      int escape = at + 1 < field.length() ? "\\tnr".indexOf(field.charAt(at + 1)) : -1;
      if (escape < 0) throw new IllegalArgumentException();
      text.append(field, from, at).append("\\\t\n\r".charAt(escape));
      from = at + 2;
    }
    return text.append(field, from, field.length()).toString();
  }
}
