package chat.parlor.jdbi.internal.backup;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveSummary;
import java.io.IOException;
import java.io.Reader;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * The entry that says what an archive holds.
 *
 * @param tables in the order in which they can be filled
 */
record Manifest(
    int schemaVersion,
    Instant takenAt,
    long nextNumber,
    List<Table> tables,
    boolean includesFiles,
    long files,
    long missingFiles)
    implements ArchiveSummary {

  /** The layout of the archive itself. A release reads its own, and every earlier one. */
  private static final int FORMAT = 1;

  record Table(String name, long rows) {
    String entry() {
      return "tables/" + name + ".tsv";
    }
  }

  static Manifest read(Reader text, int newestSchema) throws IOException {
    try {
      var values = new Properties();
      values.load(text);
      version(values, "format", FORMAT);
      return new Manifest(
          version(values, "schema", newestSchema),
          Instant.parse(values.getProperty("taken_at", "")),
          count(values, "next_number"),
          tables(values),
          values.getProperty("includes_files", "").equals("true"),
          count(values, "files"),
          count(values, "missing_files"));
    } catch (IllegalArgumentException | DateTimeException malformed) {
      throw ArchiveFile.damaged("its manifest cannot be read");
    }
  }

  String text() {
    var lines = new ArrayList<String>();
    lines.add("format=" + FORMAT);
    lines.add("schema=" + schemaVersion);
    lines.add("taken_at=" + takenAt);
    lines.add("next_number=" + nextNumber);
    lines.add("includes_files=" + includesFiles);
    lines.add("files=" + files);
    lines.add("missing_files=" + missingFiles);
    lines.add("tables=" + tables.stream().map(Table::name).collect(Collectors.joining(" ")));
    tables.forEach(table -> lines.add("rows." + table.name() + "=" + table.rows()));
    return String.join("\n", lines) + "\n";
  }

  @Override
  public long rows() {
    return tables.stream().mapToLong(Table::rows).sum();
  }

  @Override
  public long messages() {
    return tables.stream()
        .filter(table -> table.name().equals("parlor_messages"))
        .mapToLong(Table::rows)
        .sum();
  }

  private static int version(Properties values, String name, int newest) throws ArchiveException {
    long version = count(values, name);
    if (version > newest) {
      throw new ArchiveException(
          "The archive has %s %d, and this Parlor reads up to %d. Restore it with a newer Parlor."
              .formatted(name, version, newest));
    }
    if (version == 0) throw new IllegalArgumentException();
    return (int) version;
  }

  private static List<Table> tables(Properties values) {
    var tables = new ArrayList<Table>();
    for (String name : values.getProperty("tables", "").split(" ", -1)) {
      // The name goes into SQL.
      if (!Tables.ARCHIVED.contains(name)) throw new IllegalArgumentException();
      tables.add(new Table(name, count(values, "rows." + name)));
    }
    return List.copyOf(tables);
  }

  private static long count(Properties values, String name) {
    long count = Long.parseLong(values.getProperty(name, ""));
    if (count < 0) throw new IllegalArgumentException();
    return count;
  }
}
