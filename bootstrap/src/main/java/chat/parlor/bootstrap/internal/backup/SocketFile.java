package chat.parlor.bootstrap.internal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The Unix-domain socket in a data directory. Whoever can reach it can read the database too. */
final class SocketFile {
  private static final String NAME = "socket";

  /** The system takes 104 or 108 bytes for an address, and the JDK a little less. */
  private static final int LONGEST_ADDRESS = 100;

  private final Path folder;

  /** Binds or connects. */
  interface Use<T> {
    T at(UnixDomainSocketAddress address) throws IOException;
  }

  SocketFile(Path dataDirectory) {
    folder = dataDirectory.toAbsolutePath().resolve("control");
  }

  /** It has a folder to itself, because an operator may have made a data directory that is open. */
  void makeFolder() throws IOException {
    Files.createDirectories(folder);
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
  }

  boolean exists() {
    return Files.exists(folder.resolve(NAME));
  }

  void delete() throws IOException {
    Files.deleteIfExists(folder.resolve(NAME));
  }

  /** A path that is too long for an address is reached through a link that lasts for this call. */
  <T> T use(Use<T> use) throws IOException {
    Path path = folder.resolve(NAME);
    if (path.toString().getBytes(UTF_8).length <= LONGEST_ADDRESS) {
      return use.at(UnixDomainSocketAddress.of(path));
    }
    Path temporary = Files.createTempDirectory("parlor");
    Path link = temporary.resolve("d");
    try {
      Files.createSymbolicLink(link, folder);
      return use.at(UnixDomainSocketAddress.of(link.resolve(NAME)));
    } finally {
      Files.deleteIfExists(link);
      Files.delete(temporary);
    }
  }
}
