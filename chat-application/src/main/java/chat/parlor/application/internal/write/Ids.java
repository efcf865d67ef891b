package chat.parlor.application.internal.write;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.UUID;

/** Makes version 7 UUIDs. They rise, so that an index on them grows at one end. Writer only. */
final class Ids {
  private static final long VERSION = 0x7000L;
  private static final long VARIANT = 0x8000_0000_0000_0000L;

  private final SecureRandom random = new SecureRandom();

  UUID next(Instant now) {
    long fraction = now.get(ChronoField.NANO_OF_SECOND) % 1_000_000 * 4_096L / 1_000_000;
    return new UUID(
        now.toEpochMilli() << 16 | VERSION | fraction, VARIANT | random.nextLong() >>> 2);
  }
}
