package chat.parlor.jdbi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import chat.parlor.application.media.DirectoryMedia;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.internal.backup.Tables;
import chat.parlor.jdbi.internal.sql.Sha256;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;

/** Looks into archives and databases, with none of the code that writes and reads archives. */
final class Archives {
  private Archives() {}

  static ArchiveOptions withFiles(Path directory) {
    return ArchiveOptions.defaults().withFiles(DirectoryMedia.in(directory));
  }

  static void restore(Path file, JdbiStorage target, ArchiveOptions options) throws IOException {
    try (var archive = Archive.open(file, options)) {
      archive.restoreInto(target);
    }
  }

  /** Every row of every table that is not listed as left out, alike on either database. */
  static Map<String, List<String>> rows(DataSource source) {
    var names = Sql.tables(source);
    var tables = new TreeMap<String, List<String>>();
    try (var handle = Jdbi.open(source)) {
      for (String table : names) {
        if (Tables.LEFT_OUT.containsKey(table)) continue;
        var rows = handle.select("SELECT * FROM " + table).map((row, x) -> text(row)).list();
        tables.put(table, rows.stream().sorted().toList());
      }
    }
    return tables;
  }

  /** The digest of each file below a directory. */
  static Map<Path, String> files(Path directory) throws IOException {
    var files = new TreeMap<Path, String>();
    if (!Files.exists(directory)) return files;
    try (var tree = Files.walk(directory)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        files.put(directory.relativize(file), digest(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  /** Each entry, with one character for each byte. */
  static Map<String, String> entries(Path archive) throws IOException {
    var entries = new LinkedHashMap<String, String>();
    try (var zip = new ZipFile(archive.toFile())) {
      for (var entry : Collections.list(zip.entries())) {
        byte[] bytes = zip.getInputStream(entry).readAllBytes();
        entries.put(entry.getName(), new String(bytes, ISO_8859_1));
      }
    }
    return entries;
  }

  /** A changed copy with a right checksum, made as the manual describes the format. */
  static Path edited(Path archive, Path copy, Consumer<Map<String, String>> edit)
      throws IOException {
    var entries = entries(archive);
    edit.accept(entries);
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(ISO_8859_1));
      }
      zip.setComment("parlor-sha256:" + " ".repeat(64));
    }
    String before = bytes.toString(ISO_8859_1).substring(0, bytes.size() - 64);
    return Files.writeString(copy, before + digest(before.getBytes(ISO_8859_1)), ISO_8859_1);
  }

  private static String digest(byte[] bytes) {
    return HexFormat.of().formatHex(Sha256.digest().digest(bytes));
  }

  private static String text(ResultSet row) throws SQLException {
    var columns = row.getMetaData();
    var fields = new TreeMap<String, String>();
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      Object value = row.getObject(i);
      if (value != null && columns.getColumnTypeName(i).matches("(?i)timestamp.*")) {
        value = row.getObject(i, OffsetDateTime.class).toInstant();
      }
      String name = columns.getColumnName(i).toLowerCase(Locale.ROOT);
      fields.put(name, value == null ? "null" : "«" + value + "»");
    }
    return fields.toString();
  }
}
