package chat.parlor.jdbi.internal.database;

import chat.parlor.application.storage.Storage;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.Sql;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A real H2 file, with a test standing between H2 and each write and sync. */
public final class Disk {
  /** H2 makes its file objects by reflection, so they find their disk by name. */
  private static final Map<String, Disk> BY_FILE = new ConcurrentHashMap<>();

  volatile Step beforeWrite = () -> {};
  volatile Step amidWrite = () -> {};
  volatile Step beforeSync = () -> {};

  /** Before a sync that H2 itself asks for, as the last step of a commit. */
  volatile Step beforeClosingSync = () -> {};

  private final Path directory;

  /** Something to do at a point of the file's life. It may block, or fail in the disk's place. */
  interface Step {
    void run() throws IOException;
  }

  Disk(Path directory) {
    this.directory = directory;
    FilePath.register(new Scheme());
    BY_FILE.put(file().toString(), this);
  }

  /** This disk's database, as {@link JdbiStorage#h2} opens it. */
  Storage storage() {
    return () -> JdbiDatabase.open(() -> OwnH2.in(directory, "watched:"));
  }

  /** This disk's database as a host's, with a background thread that is eager to write. */
  Storage lent() {
    return JdbiStorage.of(Sql.h2("watched:" + directory.resolve("parlor") + ";WRITE_DELAY=1"));
  }

  /** Copies the file as it is now into a directory that {@link JdbiStorage#h2} can open. */
  Path copyTo(Path target) throws IOException {
    Files.createDirectories(target);
    Files.write(target.resolve(file().getFileName()), bytes());
    return target;
  }

  byte[] bytes() {
    try {
      return Files.readAllBytes(file());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file() {
    return directory.resolve("parlor.mv.db");
  }

  /** The file system {@code watched:}. */
  public static final class Scheme extends FilePathWrapper {
    @Override
    public String getScheme() {
      return "watched";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
      var disk = BY_FILE.get(getBase().toString());
      return disk == null ? getBase().open(mode) : disk.new Channel(getBase().open(mode));
    }
  }

  private final class Channel extends FileBaseDefault {
    private final FileChannel real;

    Channel(FileChannel real) {
      this.real = real;
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
      return real.read(target, position);
    }

    /** Writes in two halves, for a process can die between any two blocks. */
    @Override
    public int write(ByteBuffer source, long position) throws IOException {
      beforeWrite.run();
      if (source.remaining() < 4_096) return real.write(source, position);
      int end = source.limit();
      int written =
          real.write(
              source.limit(source.position() + source.remaining() / 8_192 * 4_096), position);
      amidWrite.run();
      return written + real.write(source.limit(end), position + written);
    }

    /** The syncs that only keep writes in order leave out the metadata. */
    @Override
    public void force(boolean metaData) throws IOException {
      beforeSync.run();
      if (metaData) beforeClosingSync.run();
      real.force(metaData);
    }

    @Override
    public long size() throws IOException {
      return real.size();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
      return real.tryLock(position, size, shared);
    }

    @Override
    protected void implTruncate(long size) throws IOException {
      real.truncate(size);
    }

    @Override
    protected void implCloseChannel() throws IOException {
      real.close();
    }
  }
}
