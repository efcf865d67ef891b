package chat.parlor.http.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The stretch of a file that a {@code Range} header asks for. Empty if it lies past the end. */
record ByteRange(long offset, long length) {
  private static final Pattern ONE =
      Pattern.compile("(?i)bytes=(?:([0-9]{1,18})-([0-9]{0,18})|-([0-9]{1,18}))");

  /** Empty unless the header asks for exactly one range. HTTP lets a server ignore any other. */
  static Optional<ByteRange> parse(@Nullable String header, long size) {
    var range = ONE.matcher(Objects.requireNonNullElse(header, ""));
    if (!range.matches()) return Optional.empty();
    if (range.group(3) != null) {
      long length = Math.min(Long.parseLong(range.group(3)), size);
      return Optional.of(new ByteRange(size - length, length));
    }
    long first = Long.parseLong(range.group(1));
    long last = range.group(2).isEmpty() ? Long.MAX_VALUE : Long.parseLong(range.group(2));
    if (last < first) return Optional.empty();
    return Optional.of(new ByteRange(first, Math.max(0, Math.min(last, size - 1) - first + 1)));
  }

  /** The value of {@code Content-Range}. */
  String within(long size) {
    return "bytes " + (length == 0 ? "*" : offset + "-" + (offset + length - 1)) + "/" + size;
  }
}
