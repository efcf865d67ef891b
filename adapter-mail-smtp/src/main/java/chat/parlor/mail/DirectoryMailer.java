package chat.parlor.mail;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;

/**
 * Writes each mail as a {@code .eml} file, for a server that has no SMTP. Names sort by time. A
 * file appears whole, and only its owner can read it. Nothing deletes them.
 */
public final class DirectoryMailer implements Mailer {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSSSSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final Path directory;
  private final FromAddress from;

  private DirectoryMailer(Path directory, FromAddress from) {
    this.directory = directory.toAbsolutePath().normalize();
    this.from = Objects.requireNonNull(from, "from");
  }

  /** A mailer that makes the directory, if need be, with its first mail. */
  public static DirectoryMailer in(Path directory, FromAddress from) {
    return new DirectoryMailer(directory, from);
  }

  @Override
  public void send(Mail mail) {
    try {
      write(Mime.bytes(mail, from));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to " + directory + ": " + e, e);
    }
  }

  @Override
  public String toString() {
    return "files in " + directory;
  }

  private void write(byte[] bytes) throws IOException {
    if (!Files.isDirectory(directory)) create();
    // Where there are POSIX permissions, a temporary file is its owner's alone from the start.
    Path part = Files.createTempFile(directory, ".", ".part");
    try {
      Files.write(part, bytes);
      String name =
          STAMP.format(Instant.now()) + "-" + UUID.randomUUID().toString().substring(0, 8) + ".eml";
      Files.move(part, directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private void create() throws IOException {
    if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      var ownerOnly = PosixFilePermissions.fromString("rwx------");
      Files.createDirectories(directory, PosixFilePermissions.asFileAttribute(ownerOnly));
    } else {
      Files.createDirectories(directory);
    }
  }
}
