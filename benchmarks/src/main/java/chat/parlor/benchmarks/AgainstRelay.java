package chat.parlor.benchmarks;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The workloads that put the same load on Parlor and on the relay, in turn. */
record AgainstRelay(String name, String title, int rooms, int size, int inFlight) {
  static final Duration IDLE = Duration.ofMillis(10);

  static void manySmallRooms(Bench bench) {
    var schedule = bench.options().schedule();
    new AgainstRelay("rooms", "100 rooms of 5, one message in flight in each", 100, Room.SMALL, 1)
        .compare(
            bench,
            schedule,
            Unit.MESSAGES_A_SECOND,
            load -> load.saturate(1, schedule.round()).rate(),
            database -> Goal.ratioAtLeast(database == Database.H2 ? 0.35 : 0.5));
  }

  static void oneBusyRoom(Bench bench) {
    var schedule = bench.options().schedule();
    var shape = new AgainstRelay("fanout", "One room of 500, 16 in flight", 1, 500, 16);
    shape.compare(
        bench,
        schedule,
        Unit.DELIVERIES_A_SECOND,
        load -> load.saturate(shape.inFlight, schedule.round()).rate() * shape.size,
        database -> Goal.ratioAtLeast(2));
  }

  static void idleLatency(Bench bench) {
    var schedule = bench.options().schedule().halved();
    new AgainstRelay(
            "latency", "One message on an idle server, send to receipt by all 5", 1, Room.SMALL, 1)
        .compare(
            bench,
            schedule,
            Unit.MILLISECONDS,
            load -> load.trickle(IDLE, schedule.round()).medianMillis(),
            database -> Goal.withinMillis(3));
  }

  private void compare(
      Bench bench,
      Schedule schedule,
      Unit unit,
      ToDoubleFunction<Load> round,
      Function<Database, Goal> goals) {
    try (var relay = bench.startRelay(name);
        var baseline = Load.onRelay(relay, rooms, size)) {
      baseline.warmUp(inFlight, schedule.warmUp());
      for (var database : bench.options().databases) {
        try (var store = bench.newStore(database)) {
          var seeded = store.seed(seeder -> seeder.rooms(rooms, size));
          try (var parlor = bench.startParlor(database.serverName(name), store);
              var load = Load.onParlor(parlor, store, seeded)) {
            load.warmUp(inFlight, schedule.warmUp());
            var medians =
                schedule.alternate(
                    () -> round.applyAsDouble(load), () -> round.applyAsDouble(baseline));
            bench.add(Row.compared(title, database, unit, medians, "relay", goals.apply(database)));
          }
        }
      }
    }
  }
}
