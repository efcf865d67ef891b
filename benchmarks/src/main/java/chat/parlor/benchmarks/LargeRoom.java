package chat.parlor.benchmarks;

import java.util.List;

/** Whether a send costs more for members who are not online. Both rooms are on one server. */
final class LargeRoom {
  private LargeRoom() {}

  static void run(Bench bench) {
    int members = bench.options().members;
    var title = "A send to a room of " + Unit.plain(members) + " members with 5 online";
    for (var database : bench.options().databases) {
      try (var store = bench.newStore(database)) {
        var rooms = store.seed(seeder -> seed(seeder, members));
        try (var server = bench.startParlor(database.serverName("members"), store)) {
          var large = rooms.get(0);
          var seen = new Api(server, large.tokens().get(0)).get("/conversations/" + large.id());
          seen.expect("/member_count", members);
          var medians = compare(bench.options().schedule().halved(), server, store, rooms);
          bench.add(
              Row.compared(
                  title, database, Unit.MILLISECONDS, medians, "room of 5", Goal.ratioAtMost(2)));
        }
      }
    }
  }

  /** The large room, then the small one. */
  private static List<Room> seed(Seeder seeder, int members) {
    var rooms = seeder.rooms(2, Room.SMALL);
    seeder.addMembers(rooms.get(0).id(), members - Room.SMALL);
    return rooms;
  }

  private static Schedule.Medians compare(
      Schedule schedule, Server server, Store store, List<Room> rooms) {
    try (var large = new Load(server.name() + " large", server, store::cpu, rooms.subList(0, 1));
        var small = new Load(server.name() + " small", server, store::cpu, rooms.subList(1, 2))) {
      // They warm up the same code.
      small.warmUp(1, schedule.warmUp().dividedBy(2));
      large.warmUp(1, schedule.warmUp().dividedBy(2));
      return schedule.alternate(
          () -> large.saturate(1, schedule.round()).medianMillis(),
          () -> small.saturate(1, schedule.round()).medianMillis());
    }
  }
}
