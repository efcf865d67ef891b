package chat.parlor.testkit.internal;

import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Bytes for tests to upload. */
public final class SampleFiles {
  private SampleFiles() {}

  /** So many bytes that begin as a PNG does, and differ at each call. */
  public static byte[] png(int size) {
    byte[] mark = "\211PNG\r\n\032\n".getBytes(StandardCharsets.ISO_8859_1);
    byte[] bytes = new byte[size];
    new Random().nextBytes(bytes);
    System.arraycopy(mark, 0, bytes, 0, mark.length);
    return bytes;
  }
}
