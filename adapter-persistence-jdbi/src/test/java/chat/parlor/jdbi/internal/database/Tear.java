package chat.parlor.jdbi.internal.database;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** What a disk that lost its power amid a sync has kept, of the sectors that it was to write. */
enum Tear {
  HEADER_ALONE,
  ALL_BUT_THE_HEADER,
  ALL_BUT_THE_LAST,
  ALL_BUT_A_GAP,
  ANY_HALF;

  private static final int SECTOR = 512;
  private static final int HEADER = 8_192;

  /** The file that is left, given what it was at the last sync and what it is now. */
  byte[] of(byte[] synced, byte[] now, Random random) {
    byte[] left = Arrays.copyOf(synced, Math.max(synced.length, now.length));
    int[] header = changed(left, now, 0, HEADER);
    int[] data = changed(left, now, HEADER, now.length);
    for (int at : header) {
      if (keepsHeader(random)) System.arraycopy(now, at, left, at, SECTOR);
    }
    for (int i = 0; i < data.length; i++) {
      if (keepsData(i, data.length, random)) System.arraycopy(now, data[i], left, data[i], SECTOR);
    }
    return left;
  }

  private boolean keepsHeader(Random random) {
    return this == ANY_HALF ? random.nextBoolean() : this != ALL_BUT_THE_HEADER;
  }

  private boolean keepsData(int sector, int sectors, Random random) {
    return switch (this) {
      case HEADER_ALONE -> false;
      case ALL_BUT_THE_HEADER -> true;
      case ALL_BUT_THE_LAST -> sector < sectors - 1;
      case ALL_BUT_A_GAP -> sector == 0 || sector > sectors / 4;
      case ANY_HALF -> random.nextBoolean();
    };
  }

  private static int[] changed(byte[] old, byte[] now, int from, int to) {
    return IntStream.iterate(from, at -> at < to, at -> at + SECTOR)
        .filter(at -> !Arrays.equals(old, at, at + SECTOR, now, at, at + SECTOR))
        .toArray();
  }
}
