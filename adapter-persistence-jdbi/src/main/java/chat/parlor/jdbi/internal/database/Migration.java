package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Dialect;
import chat.parlor.jdbi.internal.sql.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** One numbered SQL file. Its statements end with a semicolon at the end of a line. */
record Migration(int version, String name, String sql) {
  private static final Pattern END = Pattern.compile(";\\n");
  private static final Pattern ONLY = Pattern.compile("(?m)^-- only (\\w+)$");

  Migration {
    // A checkout on Windows must not change the checksum.
    sql = sql.replace("\r\n", "\n");
  }

  /** Loads a file that is named like {@code 001-core.sql}. */
  static Migration load(String name) {
    try (var file = Migration.class.getResourceAsStream("/chat/parlor/jdbi/migrations/" + name)) {
      byte[] bytes = Objects.requireNonNull(file, name).readAllBytes();
      return new Migration(
          Integer.parseInt(name.substring(0, name.indexOf('-'))),
          name,
          new String(bytes, StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String checksum() {
    return HexFormat.of().formatHex(Sha256.digest().digest(sql.getBytes(StandardCharsets.UTF_8)));
  }

  List<String> statements(Dialect dialect) {
    return END.splitAsStream(sql)
        .filter(statement -> !statement.isBlank() && runsOn(statement, dialect))
        .toList();
  }

  private static boolean runsOn(String statement, Dialect dialect) {
    var only = ONLY.matcher(statement);
    return !only.find() || Dialect.valueOf(only.group(1).toUpperCase(Locale.ROOT)) == dialect;
  }
}
