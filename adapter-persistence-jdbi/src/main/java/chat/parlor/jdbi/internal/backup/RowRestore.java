package chat.parlor.jdbi.internal.backup;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import chat.parlor.jdbi.internal.backup.Manifest.Table;
import chat.parlor.jdbi.internal.database.Rebuild;
import chat.parlor.jdbi.internal.sql.Bulk;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills the tables from an archive, a bounded batch at a time. */
record RowRestore(ArchiveFile archive, Rebuild target, ArchiveProgress progress) {
  private static final int BATCH_ROWS = 2_000;
  private static final int BATCH_CHARACTERS = 2 << 20;

  void run() throws IOException, SQLException {
    var meter = new Meter(progress, Step.ROWS);
    meter.expect(archive.manifest().rows());
    for (var table : archive.manifest().tables()) {
      // On H2, a migration that was cut short can have left an empty table of the next schema.
      if (table.rows() > 0) fill(table, meter);
    }
    requireNumbersBelow(archive.manifest().nextNumber());
  }

  private void fill(Table table, Meter meter) throws IOException, SQLException {
    long count = 0;
    try (var lines = archive.text(table.entry())) {
      var columns = columns(table, Objects.requireNonNullElse(lines.readLine(), ""));
      var insert = Bulk.insert(table.name(), columns);
      for (var batch = next(lines); !batch.isEmpty(); batch = next(lines)) {
        try {
          var rows = batch.stream().map(line -> Lines.fields(line, columns.size())).toList();
          insert.run(target.handle(), target.dialect(), rows);
        } catch (IllegalArgumentException | DateTimeException quotesTheRow) {
          throw unreadable(table);
        }
        target.relieve();
        count += batch.size();
        meter.add(batch.size());
      }
    } catch (CharacterCodingException notUtf8) {
      throw unreadable(table);
    }
    if (count != table.rows()) throw ArchiveFile.damaged(table.entry() + " is not whole");
  }

  private static List<String> next(BufferedReader lines) throws IOException {
    var batch = new ArrayList<String>();
    for (long size = 0; batch.size() < BATCH_ROWS && size < BATCH_CHARACTERS; ) {
      String line = lines.readLine();
      if (line == null) break;
      batch.add(line);
      size += line.length();
    }
    return batch;
  }

  /** Only the database's own names go into SQL. The header says where each is in a line. */
  private List<Bulk.Column<List<@Nullable String>>> columns(Table table, String header)
      throws ArchiveException, SQLException {
    var names = List.of(header.split("\t", -1));
    var columns = columnsOf(table);
    if (names.size() != columns.size()
        || !columns.stream().allMatch(column -> names.contains(column.name()))) {
      throw new ArchiveException(
          "The archive's columns of %s are not those of schema %d. Use the Parlor that made it."
              .formatted(table.name(), archive.manifest().schemaVersion()));
    }
    return columns.stream().map(column -> column.from(names.indexOf(column.name()))).toList();
  }

  private List<Column> columnsOf(Table table) throws SQLException {
    try (var query = target.handle().getConnection().createStatement();
        var none = query.executeQuery("SELECT * FROM " + table.name() + " WHERE 1 = 0")) {
      return Column.of(none.getMetaData());
    }
  }

  /** A number that was given twice would only show later, as a send that fails. */
  private void requireNumbersBelow(long next) throws ArchiveException, SQLException {
    for (var table : archive.manifest().tables()) {
      if (table.rows() > 0 && columnsOf(table).contains(new Column("number", Column.Type.BIGINT))) {
        var highest = target.handle().select("SELECT MAX(number) FROM " + table.name());
        if (highest.mapTo(Long.class).one() >= next) {
          throw ArchiveFile.damaged(table.entry() + " has a number that was never drawn");
        }
      }
    }
  }

  private static ArchiveException unreadable(Table table) {
    return ArchiveFile.damaged(table.entry() + " cannot be read");
  }
}
