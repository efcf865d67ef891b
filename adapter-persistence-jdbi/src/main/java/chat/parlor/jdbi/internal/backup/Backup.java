package chat.parlor.jdbi.internal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import chat.parlor.jdbi.backup.ArchiveSummary;
import chat.parlor.jdbi.internal.backup.Manifest.Table;
import chat.parlor.jdbi.internal.database.Access;
import chat.parlor.jdbi.internal.database.Snapshot;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one archive. The files go first, and the tables are read from the first snapshot all of
 * whose files are already in. So no sweep, on any node, can take a file that the rows refer to, and
 * no snapshot stays open while the bulk of the files is copied.
 */
public final class Backup {
  /** After these, new files are copied with the snapshot open: uploads might never pause. */
  private static final int ROUNDS_WITHOUT_SNAPSHOT = 2;

  private static final int MAX_ROUNDS = 20;
  private static final int ROWS_AT_ONCE = 500;

  private final Access access;
  private final ArchiveOptions options;
  private final Seal seal;
  private final ZipOutputStream zip;
  private final Writer text;
  private final FileBackup files;

  public Backup(Access access, OutputStream out, ArchiveOptions options) {
    this.access = access;
    this.options = options;
    seal = new Seal(out);
    zip = new ZipOutputStream(seal);
    text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    files = new FileBackup(zip, options);
  }

  public ArchiveSummary run() throws IOException, SQLException {
    var manifest = copy();
    list(ArchiveFile.FILES, files.held());
    list(ArchiveFile.MISSING, files.missing());
    begin(ArchiveFile.MANIFEST);
    text.write(manifest.text());
    text.flush();
    zip.setComment(Seal.COMMENT);
    zip.close();
    seal.finish();
    return manifest;
  }

  private Manifest copy() throws IOException, SQLException {
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      try (var snapshot = access.snapshot()) {
        if (snapshot.schemaVersion() == 0) {
          throw new ArchiveException("The database holds no data of Parlor's.");
        }
        files.need(snapshot);
        if (files.isDone() || (round > ROUNDS_WITHOUT_SNAPSHOT && files.copy())) {
          return copyTables(snapshot);
        }
      }
      files.copy();
    }
    throw new ArchiveException(
        "New files keep turning out to be missing. Check that this is where the server keeps them.");
  }

  private Manifest copyTables(Snapshot snapshot) throws IOException, SQLException {
    var names = Tables.ARCHIVED.stream().filter(snapshot::has).toList();
    var meter = new Meter(options.progress(), Step.ROWS);
    var tables = names.stream().map(name -> count(snapshot, name)).toList();
    meter.expect(tables.stream().mapToLong(Table::rows).sum());
    for (var table : tables) {
      if (copyRows(snapshot, table, meter) != table.rows()) {
        throw new ArchiveException("The database did not give every row of " + table.name() + ".");
      }
    }
    return new Manifest(
        snapshot.schemaVersion(),
        snapshot.takenAt(),
        snapshot.nextNumber(),
        tables,
        options.files().isPresent(),
        files.held().size(),
        files.missing().size());
  }

  private static Table count(Snapshot snapshot, String table) {
    var count = snapshot.handle().select("SELECT COUNT(*) FROM " + table);
    return new Table(table, count.mapTo(Long.class).one());
  }

  private long copyRows(Snapshot snapshot, Table table, Meter meter)
      throws IOException, SQLException {
    begin(table.entry());
    long count = 0;
    try (var query = snapshot.handle().getConnection().createStatement()) {
      query.setFetchSize(ROWS_AT_ONCE);
      try (var rows = query.executeQuery("SELECT * FROM " + table.name())) {
        var columns = Column.of(rows.getMetaData());
        text.write(Lines.of(columns.stream().map(Column::name).toList()));
        while (rows.next()) {
          var fields = new ArrayList<@Nullable String>(columns.size());
          for (var column : columns) fields.add(column.read(rows, fields.size() + 1));
          text.write(Lines.of(fields));
          if (++count % ROWS_AT_ONCE == 0) meter.add(ROWS_AT_ONCE);
        }
      }
    }
    text.flush();
    meter.add(count % ROWS_AT_ONCE);
    return count;
  }

  private void list(String entry, List<StoredFile> listed) throws IOException {
    begin(entry);
    text.write(StoredFile.HEADER + "\n");
    for (var file : listed) text.write(file.line());
    text.flush();
  }

  private void begin(String entry) throws IOException {
    zip.putNextEntry(new ZipEntry(entry));
    // A smaller archive would keep the snapshot open for longer.
    zip.setLevel(Deflater.BEST_SPEED);
  }
}
