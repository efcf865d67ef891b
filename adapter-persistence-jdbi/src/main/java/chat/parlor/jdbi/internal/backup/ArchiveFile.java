package chat.parlor.jdbi.internal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import chat.parlor.jdbi.backup.ArchiveSummary;
import chat.parlor.jdbi.internal.database.Access;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An archive that has been checked. No name in it is ever used as a path. */
public final class ArchiveFile implements Closeable {
  static final String MANIFEST = "manifest.properties";
  static final String FILES = "files.tsv";
  static final String MISSING = "missing.tsv";

  private static final Pattern NAMES =
      Pattern.compile(
          "manifest\\.properties|(files|missing|tables/\\w+)\\.tsv|files/[0-9a-f-]{36}_[a-z0-9]+");

  private final ZipFile zip;
  private final Manifest manifest;
  private final List<StoredFile> files;

  private ArchiveFile(ZipFile zip) throws IOException {
    this.zip = zip;
    // First, since a newer format may have entries that this one does not know.
    try (var text = text(MANIFEST)) {
      manifest = Manifest.read(text, Access.newestSchema());
    }
    if (!zip.stream().allMatch(entry -> NAMES.matcher(entry.getName()).matches())) {
      throw damaged("it has an entry whose name Parlor never gives");
    }
    for (var table : manifest.tables()) entry(table.entry());
    files = listFiles();
  }

  public static ArchiveFile open(Path path, ArchiveProgress progress) throws IOException {
    if (!Files.isRegularFile(path)) throw new ArchiveException("There is no file " + path + ".");
    Seal.check(path, new Meter(progress, Step.CHECKING));
    ZipFile zip;
    try {
      zip = new ZipFile(path.toFile());
    } catch (ZipException malformed) {
      throw damaged("it is no ZIP file");
    }
    try {
      return new ArchiveFile(zip);
    } catch (IOException | RuntimeException failure) {
      zip.close();
      throw failure;
    }
  }

  static ArchiveException damaged(String how) {
    return new ArchiveException("The archive is damaged: " + how + ".");
  }

  public ArchiveSummary summary() {
    return manifest;
  }

  Manifest manifest() {
    return manifest;
  }

  /** The files that its rows refer to. It may also hold some that were deleted as it was made. */
  List<StoredFile> files() {
    return files;
  }

  InputStream bytes(String name) throws IOException {
    return zip.getInputStream(entry(name));
  }

  BufferedReader text(String name) throws IOException {
    return new BufferedReader(new InputStreamReader(bytes(name), UTF_8.newDecoder()));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private ZipEntry entry(String name) throws ArchiveException {
    var entry = zip.getEntry(name);
    if (entry == null) throw damaged("it lacks " + name);
    return entry;
  }

  private List<StoredFile> listFiles() throws IOException {
    var listed = new ArrayList<StoredFile>();
    try (var lines = text(FILES)) {
      if (!StoredFile.HEADER.equals(lines.readLine())) throw new IllegalArgumentException();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        listed.add(StoredFile.parse(line));
      }
    } catch (IllegalArgumentException malformed) {
      throw damaged(FILES + " cannot be read");
    }
    if (listed.size() != manifest.files()) throw damaged(FILES + " is not whole");
    for (var file : listed) {
      if (entry(file.entry()).getSize() != file.size()) {
        throw damaged(file.entry() + " has the wrong size");
      }
    }
    return listed;
  }
}
