package chat.parlor.jdbi.internal.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import org.h2.engine.Constants;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * Has H2 open a database as an {@link OrderedFile}, if its name starts with {@link #PREFIX}. It is
 * public because H2 makes one for each path, by reflection.
 */
public final class OrderedFileSystem extends FilePathWrapper {
  private static final String SCHEME = "parlor";
  static final String PREFIX = SCHEME + ":";

  static void install() {
    FilePath.register(new OrderedFileSystem());
  }

  @Override
  public String getScheme() {
    return SCHEME;
  }

  /** H2's temporary files come this way too, and have no chunks. */
  @Override
  public FileChannel open(String mode) throws IOException {
    var file = super.open(mode);
    return name.endsWith(Constants.SUFFIX_MV_FILE) ? new OrderedFile(file) : file;
  }
}
