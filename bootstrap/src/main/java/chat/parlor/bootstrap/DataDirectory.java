package chat.parlor.bootstrap;

import chat.parlor.application.storage.SearchIndex;
import chat.parlor.bootstrap.internal.backup.BackupSocket;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.lucene.LuceneSearch;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** The default database: H2, in a directory. */
final class DataDirectory implements DataLocation {
  private final Path path;
  private final JdbiStorage storage;

  DataDirectory(Path path) {
    this.path = path.toAbsolutePath().normalize();
    storage = JdbiStorage.h2(this.path);
  }

  @Override
  public JdbiStorage open() {
    try {
      if (!Files.isDirectory(path)) create();
    } catch (IOException e) {
      throw StartException.because(
          "The data directory " + path + " cannot be created: " + why(e) + ".");
    }
    if (!Files.isWritable(path)) {
      throw StartException.because("The data directory " + path + " is not writable.");
    }
    return storage;
  }

  @Override
  public JdbiStorage visitToRead() {
    return storage;
  }

  @Override
  public JdbiStorage visitToWrite() {
    return open();
  }

  @Override
  public AutoCloseable offerBackups(ArchiveOptions options) {
    return BackupSocket.in(path, storage, options);
  }

  @Override
  public Optional<SearchIndex.Source> searchIndex() {
    return Optional.of(LuceneSearch.in(path.resolve("search")));
  }

  @Override
  public String describe() {
    return "Data directory: " + path;
  }

  // Owner-only, because whoever reads the signing secret in it can sign in as anyone.
  private void create() throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      var ownerOnly = PosixFilePermissions.fromString("rwx------");
      Files.createDirectories(path, PosixFilePermissions.asFileAttribute(ownerOnly));
    } else {
      Files.createDirectories(path);
    }
  }

  private static String why(IOException e) {
    if (e instanceof FileAlreadyExistsException) return "a file is in the way";
    if (e instanceof AccessDeniedException) return "permission denied";
    if (e instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getReason();
    }
    return "the file system refused";
  }
}
