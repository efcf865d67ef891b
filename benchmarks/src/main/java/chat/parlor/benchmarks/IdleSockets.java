package chat.parlor.benchmarks;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;

/** The heap that an idle socket holds. Each is a different user's, in rooms of five. */
final class IdleSockets {
  private static final int OTHER_FILES = 500;
  private static final Duration SETTLE = Duration.ofSeconds(1);

  private IdleSockets() {}

  static void run(Bench bench) {
    int sockets = bench.options().sockets;
    int count = sockets / Room.SMALL;
    requireOpenFiles(sockets + OTHER_FILES);
    double baseline;
    try (var relay = bench.startRelay("idle")) {
      baseline = heapForEach(relay, Room.imagined(count, Room.SMALL));
    }
    // One database is enough: a socket holds nothing of it, and seeding so many logins is slow.
    var database = bench.options().databases.get(0);
    try (var store = bench.newStore(database)) {
      var rooms = store.seed(seeder -> seeder.rooms(count, Room.SMALL));
      try (var parlor = bench.startParlor(database.serverName("idle"), store)) {
        var heap = new Schedule.Medians(heapForEach(parlor, rooms), baseline);
        var title = Unit.plain(sockets) + " idle sockets, heap for each";
        bench.add(
            Row.compared(
                title, database, Unit.KIB, heap, "relay", Goal.atMost(30 * 1_024, Unit.KIB)));
      }
    }
  }

  private static double heapForEach(Server server, List<Room> rooms) {
    long before = server.liveHeap();
    try (var generator = new Generator(List.of(server.uri("ws", "/ws")), rooms)) {
      Waiting.pause(SETTLE);
      long after = server.liveHeap();
      Progress.say(
          server.name()
              + ": heap "
              + Unit.MIB.format(before)
              + " before, "
              + Unit.MIB.format(after)
              + " after");
      // A socket that had been dropped would have cost nothing, so each must now get a message.
      generator.saturate(1, Duration.ZERO);
      return (after - before) / (double) (rooms.size() * Room.SMALL);
    }
  }

  /** A JVM raises its own limit as far as it may, so the servers have the same as this one. */
  private static void requireOpenFiles(int needed) {
    if (ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean system
        && system.getMaxFileDescriptorCount() < needed) {
      throw new IllegalStateException(
          "The idle workload needs "
              + needed
              + " open files. Raise ulimit -n, or lower --sockets.");
    }
  }
}
