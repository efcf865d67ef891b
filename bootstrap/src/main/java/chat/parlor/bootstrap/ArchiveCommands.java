package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.ProgressLines.number;

import chat.parlor.application.storage.StorageException;
import chat.parlor.bootstrap.internal.backup.Reasons;
import chat.parlor.bootstrap.internal.backup.RunningServer;
import chat.parlor.jdbi.Archive;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Backs up, restores and verifies. Progress goes to standard error, and the outcome to output. */
final class ArchiveCommands {
  /** The exit code for an archive that is sound, but lacks files that were lost before it. */
  private static final int INCOMPLETE = 3;

  private final SettingValues given;
  private final Path file;
  private final ProgressLines progress = new ProgressLines(System.err);

  ArchiveCommands(SettingValues given, Path file) {
    this.given = given;
    this.file = file;
  }

  /** Gives the exit code. */
  int run(Command command) {
    try {
      var summary =
          switch (command) {
            case BACKUP -> backUp();
            case RESTORE -> restore();
            case VERIFY -> verify();
          };
      return describe(summary);
    } catch (IOException | StorageException failure) {
      throw StartException.because(command.word() + " failed. " + Reasons.of(failure));
    }
  }

  private ArchiveSummary backUp() throws IOException {
    try (var data = Settings.data(given);
        var files = FileLocation.from(given)) {
      var options = files.toBackUp().withProgress(progress);
      Optional<RunningServer> running =
          data instanceof DataDirectory ? serverOnDataDirectory() : Optional.empty();
      ArchiveSummary summary;
      if (running.isPresent()) {
        try (var server = running.get()) {
          summary = Archive.save(server.backup(progress), file, options);
        }
      } else {
        summary = Archive.write(data.visitToRead(), file, options);
      }
      System.out.println("Backed up to " + file + ", " + ProgressLines.size(Files.size(file)));
      System.out.println(data.describe() + (running.isPresent() ? ", through its server" : ""));
      return summary;
    }
  }

  private ArchiveSummary restore() throws IOException {
    try (var data = Settings.data(given);
        var files = FileLocation.from(given)) {
      // With PostgreSQL as the target too: a server on H2 would sweep the files that both use.
      var running = serverOnDataDirectory();
      if (running.isPresent()) {
        running.get().close();
        throw new ArchiveException("A Parlor is running on the data directory. Stop it first.");
      }
      var options =
          ArchiveOptions.defaults().withFiles(files.options().media()).withProgress(progress);
      try (var archive = Archive.open(file, options)) {
        archive.restoreInto(data.visitToWrite());
        System.out.println("Restored " + file + ". Everyone must sign in again.");
        System.out.println(data.describe());
        System.out.println(files.description());
        return archive.summary();
      }
    }
  }

  private ArchiveSummary verify() throws IOException {
    try (var archive = Archive.open(file, ArchiveOptions.defaults().withProgress(progress))) {
      System.out.println(file + " is sound, and this Parlor can restore it.");
      return archive.summary();
    }
  }

  private Optional<RunningServer> serverOnDataDirectory() throws IOException {
    return RunningServer.on(given.path(Setting.DATA_DIR));
  }

  private static int describe(ArchiveSummary archive) {
    System.out.printf(
        "Taken at %s, schema %s. Messages: %s. Rows in all: %s. Files: %s.%n",
        archive.takenAt().truncatedTo(ChronoUnit.SECONDS),
        archive.schemaVersion(),
        number(archive.messages()),
        number(archive.rows()),
        number(archive.files()));
    if (!archive.includesFiles()) {
      System.out.println("Files in S3 are not in the archive. The bucket needs its own backup.");
    }
    if (archive.missingFiles() == 0) return 0;
    System.err.println(
        "parlor: Files that were missing at the backup, and are listed in the archive's"
            + " missing.tsv: "
            + number(archive.missingFiles())
            + ". Was the data directory the server's?");
    return INCOMPLETE;
  }
}
