package chat.parlor.wire.internal;

import chat.parlor.domain.Refusal;
import java.util.HexFormat;
import java.util.UUID;

/** Ids on the wire, which are UUIDs. */
public final class Ids {
  private static final int LENGTH = 36;

  private Ids() {}

  /** Reads a UUID in its 8-4-4-4-12 form, in either case, or refuses {@code field}. */
  public static UUID parse(String field, String text) {
    if (!isCanonical(text)) {
      throw Refusal.invalid(field, "must be a UUID, as 8-4-4-4-12 hexadecimal digits");
    }
    return UUID.fromString(text);
  }

  // UUID.fromString also takes "1-1-1-1-1", signs, and the digits of other scripts.
  static boolean isCanonical(String text) {
    if (text.length() != LENGTH) return false;
    for (int at = 0; at < LENGTH; at++) {
      char letter = text.charAt(at);
      boolean isDashPlace = at == 8 || at == 13 || at == 18 || at == 23;
      if (isDashPlace ? letter != '-' : !HexFormat.isHexDigit(letter)) return false;
    }
    return true;
  }
}
