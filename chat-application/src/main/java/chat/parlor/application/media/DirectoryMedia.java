package chat.parlor.application.media;

import chat.parlor.domain.file.UploadId;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;

/** Keeps files in a directory. It is made at the first upload, for its owner only. */
public final class DirectoryMedia implements Media {
  /** The last digits of an id are random, and spread the files over 4,096 directories. */
  private static final int SHELF_DIGITS = 3;

  private final Path root;
  private final boolean isPosix;

  private DirectoryMedia(Path root) {
    this.root = root.toAbsolutePath().normalize();
    isPosix = root.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Keeps files under this directory, which need not exist yet. This does not touch the disk. */
  public static DirectoryMedia in(Path directory) {
    return new DirectoryMedia(directory);
  }

  @Override
  public void write(MediaKey key, InputStream bytes, long size) throws IOException {
    Path shelf = shelf(key.upload());
    create(shelf);
    try (var file = new FileOutputStream(Files.createFile(path(key)).toFile())) {
      if (new Stretch(bytes, size).transferTo(file) < size) {
        throw new EOFException("The stream ended early.");
      }
      file.getFD().sync();
    }
    sync(shelf);
    // Another thread may have made the shelf, and not have synced its entry yet.
    sync(root);
  }

  @Override
  public InputStream read(MediaKey key, long offset, long length) throws IOException {
    var file = Files.newInputStream(path(key));
    try {
      file.skipNBytes(offset);
      return new Stretch(file, length);
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
  }

  @Override
  public List<MediaKey> list(UploadId upload) throws IOException {
    String prefix = upload + "_";
    try (var files = Files.list(shelf(upload))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()))
          .filter(MediaKey::isCopyName)
          .map(copy -> new MediaKey(upload, copy))
          .toList();
    } catch (NoSuchFileException nothingStored) {
      return List.of();
    }
  }

  @Override
  public void delete(MediaKey key) throws IOException {
    if (Files.deleteIfExists(path(key))) sync(shelf(key.upload()));
  }

  private Path shelf(UploadId upload) {
    String id = upload.toString();
    return root.resolve(id.substring(id.length() - SHELF_DIGITS));
  }

  private Path path(MediaKey key) {
    return shelf(key.upload()).resolve(key.upload() + "_" + key.copy());
  }

  private void create(Path directory) throws IOException {
    if (Files.isDirectory(directory)) return;
    Path parent = Objects.requireNonNull(directory.getParent());
    create(parent);
    if (isPosix) {
      var ownerOnly = PosixFilePermissions.fromString("rwx------");
      Files.createDirectories(directory, PosixFilePermissions.asFileAttribute(ownerOnly));
    } else {
      Files.createDirectories(directory);
    }
    sync(parent);
  }

  // Windows cannot open a directory, and journals its entries by itself.
  private void sync(Path directory) throws IOException {
    if (!isPosix) return;
    try (var entries = FileChannel.open(directory)) {
      entries.force(true);
    }
  }

  /** The next so many bytes of a stream. */
  private static final class Stretch extends InputStream {
    private final InputStream source;
    private long left;

    Stretch(InputStream source, long length) {
      this.source = source;
      left = length;
    }

    @Override
    public int read() throws IOException {
      var one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (left == 0) return length == 0 ? 0 : -1;
      int count = source.read(into, offset, (int) Math.min(length, left));
      left -= Math.max(count, 0);
      return count;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
