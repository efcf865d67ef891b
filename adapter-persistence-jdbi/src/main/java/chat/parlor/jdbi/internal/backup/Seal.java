package chat.parlor.jdbi.internal.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.internal.sql.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;

/**
 * Ends an archive with the SHA-256 of all bytes before it, as the ZIP file's comment. ZIP's own
 * checksums cover the entries' contents, and not their names or which of them there are.
 */
final class Seal extends OutputStream {
  private static final String LABEL = "parlor-sha256:";
  private static final int DIGITS = 64;
  private static final int CHUNK = 1 << 16;

  /** The comment to give the ZIP file. {@link #finish} puts the digest in place of its zeros. */
  static final String COMMENT = LABEL + "0".repeat(DIGITS);

  private final OutputStream out;
  private final MessageDigest digest = Sha256.digest();
  private final byte[] held = new byte[CHUNK + DIGITS];
  private int count;

  Seal(OutputStream out) {
    this.out = out;
  }

  static void check(Path path, Meter meter) throws IOException {
    try (var file = new RandomAccessFile(path.toFile(), "r")) {
      long size = file.length();
      if (size < COMMENT.length() || !text(file, 0, 2).equals("PK")) {
        throw new ArchiveException("The file is not a Parlor archive.");
      }
      String comment = text(file, size - COMMENT.length(), COMMENT.length());
      if (!comment.startsWith(LABEL)) {
        throw new ArchiveException("The file is cut short, or is not a Parlor archive.");
      }
      if (!comment.equals(LABEL + digestOf(file, size - DIGITS, meter))) {
        throw ArchiveFile.damaged("its checksum is wrong");
      }
    }
  }

  @Override
  public void write(int value) throws IOException {
    if (count == held.length) passOn();
    held[count++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int taken = 0; taken < length; ) {
      if (count == held.length) passOn();
      int more = Math.min(length - taken, held.length - count);
      System.arraycopy(bytes, offset + taken, held, count, more);
      count += more;
      taken += more;
    }
  }

  /** Called once the ZIP file is finished. Without this, what was written is no archive. */
  void finish() throws IOException {
    passOn();
    out.write(HexFormat.of().formatHex(digest.digest()).getBytes(ISO_8859_1));
    out.flush();
  }

  /** Keeps back as much as may turn out to be the comment's zeros. */
  private void passOn() throws IOException {
    int ready = count - DIGITS;
    digest.update(held, 0, ready);
    out.write(held, 0, ready);
    System.arraycopy(held, ready, held, 0, DIGITS);
    count = DIGITS;
  }

  private static String digestOf(RandomAccessFile file, long length, Meter meter)
      throws IOException {
    var digest = Sha256.digest();
    var chunk = new byte[CHUNK];
    meter.expect(length);
    file.seek(0);
    for (long left = length; left > 0; left -= CHUNK) {
      int count = (int) Math.min(left, CHUNK);
      file.readFully(chunk, 0, count);
      digest.update(chunk, 0, count);
      meter.add(count);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String text(RandomAccessFile file, long at, int length) throws IOException {
    var bytes = new byte[length];
    file.seek(at);
    file.readFully(bytes);
    return new String(bytes, ISO_8859_1);
  }
}
