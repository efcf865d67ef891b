package chat.parlor.benchmarks;

import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The frames that the generator sends, and the little that it reads of those it gets. */
final class Frames {
  /** 100 bytes, for messages whose words do not matter. */
  static final String CONTENT =
      "Meet at the north gate at half past six, and bring the map; the road by the river is closed all week";

  private static final String CLIENT_ID = "\"client_id\":\"";
  private static final int UUID_LENGTH = 36;

  private Frames() {}

  /** A random UUID, without the lock and the cost of a secure generator. */
  static String newClientId() {
    var random = ThreadLocalRandom.current();
    long high = (random.nextLong() & ~0xF000L) | 0x4000L;
    long low = (random.nextLong() >>> 2) | Long.MIN_VALUE;
    return new UUID(high, low).toString();
  }

  static String send(UUID room, String clientId, String content) {
    return "{\"type\":\"send\",\"conversation_id\":\""
        + room
        + "\","
        + CLIENT_ID
        + clientId
        + "\",\"content\":\""
        + content
        + "\"}";
  }

  /** The id of the message in a frame of either server, if it holds one. */
  static @Nullable String clientIdOf(String frame) {
    int key = frame.indexOf(CLIENT_ID);
    if (key < 0) return null;
    int start = key + CLIENT_ID.length();
    return frame.substring(start, start + UUID_LENGTH);
  }

  static boolean hasType(String frame, String type) {
    return frame.contains("\"type\":\"" + type + "\"");
  }
}
