package chat.parlor.security;

import java.nio.ByteBuffer;

/**
 * The Base32 of RFC 4648, in which authenticator apps take secrets. Whole groups of 5 bytes only.
 */
final class Base32 {
  private static final String SYMBOLS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

  private Base32() {}

  static String encode(byte[] bytes) {
    var text = new StringBuilder();
    int held = 0;
    int bits = 0;
    for (byte next : bytes) {
      held = (held << 8) | (next & 0xff);
      for (bits += 8; bits >= 5; bits -= 5) text.append(SYMBOLS.charAt((held >>> (bits - 5)) & 31));
    }
    return text.toString();
  }

  static byte[] decode(String text) {
    var bytes = ByteBuffer.allocate(text.length() * 5 / 8);
    int held = 0;
    int bits = 0;
    for (int at = 0; at < text.length(); at++) {
      int value = SYMBOLS.indexOf(text.charAt(at));
      if (value < 0) throw new IllegalArgumentException("The secret is not in Base32.");
      held = (held << 5) | value;
      for (bits += 5; bits >= 8; bits -= 8) bytes.put((byte) (held >>> (bits - 8)));
    }
    return bytes.array();
  }
}
