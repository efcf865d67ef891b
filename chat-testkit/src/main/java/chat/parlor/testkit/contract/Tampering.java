package chat.parlor.testkit.contract;

import java.util.List;
import java.util.stream.IntStream;

/** Text that a client may present in place of a token. */
final class Tampering {
  static final List<String> NO_TOKENS =
      List.of(
          "", ".", "..", "a.b.c", "a.b.c.d", "no token", "é.\0.%", "\ud800", "a.".repeat(50_000));

  private Tampering() {}

  /** The token with one character changed, for each of its places. */
  static List<String> eachCharacterOf(String token) {
    return IntStream.range(0, token.length())
        .mapToObj(
            at -> token.substring(0, at) + (char) (token.charAt(at) + 1) + token.substring(at + 1))
        .toList();
  }
}
