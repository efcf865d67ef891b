package chat.parlor.application.internal.file;

import chat.parlor.domain.file.internal.Custody;
import chat.parlor.domain.file.internal.FileRefusals;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A caller's stream, held to the declared size and to a deadline. Its faults are the caller's, and
 * come out as refusals, so they cannot be taken for the store's.
 */
final class Incoming extends InputStream {
  /** Far less than an upload's life, so that no bytes arrive after its last sweep. */
  private static final Duration PATIENCE = Duration.ofHours(1);

  private final InputStream source;
  private final Custody custody;
  private final Supplier<Instant> clock;
  private final Instant deadline;
  private long count;

  Incoming(InputStream source, Custody custody, Supplier<Instant> clock) {
    this.source = Objects.requireNonNull(source, "bytes");
    this.custody = custody;
    this.clock = clock;
    deadline = clock.get().plus(PATIENCE);
  }

  @Override
  public int read() throws IOException {
    var one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    int read;
    try {
      read = source.read(into, offset, length);
    } catch (IOException failure) {
      throw FileRefusals.brokeOff();
    }
    if (clock.get().isAfter(deadline)) throw FileRefusals.brokeOff();
    count += Math.max(read, 0);
    if (read < 0 || count > custody.upload().size()) custody.checkSize(count);
    return read;
  }

  /** Refuses a stream that goes on after the declared size. */
  void finish() {
    read(new byte[1], 0, 1);
  }
}
