package chat.parlor.domain.file.internal;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first bytes of a file. A mark is given as a string with one character for each byte. */
final class Head {
  /** The control characters that logs and old text files hold. */
  private static final String CONTROLS_OF_TEXT = "\007\b\t\n\013\f\r\032\033";

  private static final int END_OF_ALPHABETS = 0x800;

  private final int[] bytes;

  Head(byte[] head) {
    bytes = IntStream.range(0, head.length).map(at -> head[at] & 0xFF).toArray();
  }

  /** Whether one of the marks stands at {@code offset}. */
  boolean has(int offset, String... marks) {
    return Stream.of(marks)
        .anyMatch(
            mark ->
                offset + mark.length() <= bytes.length
                    && IntStream.range(0, mark.length())
                        .allMatch(at -> bytes[offset + at] == mark.charAt(at)));
  }

  /** Whether one of the marks starts before {@code limit}. */
  boolean hasWithin(int limit, String... marks) {
    return IntStream.range(0, limit).anyMatch(offset -> has(offset, marks));
  }

  /** Whether a frame's header comes first, after any padding, with no reserved value in it. */
  boolean isMpegAudioFrame() {
    int[] header = IntStream.of(bytes).dropWhile(each -> each == 0).limit(3).toArray();
    if (header.length < 3 || header[0] != 0xFF || header[1] < 0xE0) return false;
    int version = (header[1] >> 3) & 3;
    int layer = (header[1] >> 1) & 3;
    int bitRate = header[2] >> 4;
    int sampleRate = (header[2] >> 2) & 3;
    // Layer I is left out: nobody uses it, and UTF-16's byte-order mark would pass for it.
    return version != 1 && (layer == 1 || layer == 2) && bitRate != 15 && sampleRate != 3;
  }

  /** Whether this is text in UTF-8, UTF-16, UTF-32 or an older encoding that extends ASCII. */
  boolean isPlainText() {
    if (has(0, "\377\376\0\0")) return isText(units(4, false));
    if (has(0, "\0\0\376\377")) return isText(units(4, true));
    if (has(0, "\377\376")) return isText(units(2, false));
    if (has(0, "\376\377")) return isText(units(2, true));
    return isText(bytes) || isUnmarkedUtf16(units(2, false)) || isUnmarkedUtf16(units(2, true));
  }

  // Nearly any two bytes are some character, so most of them must be of an alphabet.
  private boolean isUnmarkedUtf16(int[] units) {
    long alphabetic = IntStream.of(units).filter(unit -> unit < END_OF_ALPHABETS).count();
    return bytes.length % 2 == 0
        && isText(units)
        && alphabetic * 2 > units.length
        && IntStream.of(units).anyMatch(unit -> unit < 0x80);
  }

  private static boolean isText(int[] units) {
    return IntStream.of(units)
        .allMatch(
            unit ->
                Character.isValidCodePoint(unit)
                    && (unit >= ' ' || CONTROLS_OF_TEXT.indexOf(unit) >= 0));
  }

  private int[] units(int width, boolean bigEndian) {
    int[] units = new int[bytes.length / width];
    for (int at = 0; at < units.length * width; at++) {
      int place = bigEndian ? width - 1 - (at % width) : at % width;
      units[at / width] |= bytes[at] << (8 * place);
    }
    return units;
  }
}
