package chat.parlor.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A room, with an access token for each member who is to be online. */
record Room(UUID id, List<String> tokens) {
  /** The size of an ordinary room. */
  static final int SMALL = 5;

  /** Rooms for the relay, which needs no seeding and reads no token. */
  static List<Room> imagined(int count, int size) {
    return Stream.generate(() -> new Room(UUID.randomUUID(), Collections.nCopies(size, "none")))
        .limit(count)
        .toList();
  }
}
