package chat.parlor.benchmarks;

import static chat.parlor.benchmarks.Database.POSTGRES;

import java.util.List;
import java.util.Map;

/**
 * What a cluster costs: two nodes with Redis against a lone node with none. Every room has members
 * on both nodes, who send in turn, so each message crosses and the nodes contend for each room.
 */
final class TwoNodes {
  private static final int ROOMS = 100;
  private static final String BASELINE = "one node";

  private final Bench bench;
  private final Side cluster;
  private final Side lone;

  private record Side(List<Server> nodes, Store store, List<Room> rooms) {
    Load load(int roomCount) {
      return new Load(nodes.get(0).name(), nodes, store::cpu, rooms.subList(0, roomCount));
    }
  }

  private TwoNodes(Bench bench, Side cluster, Side lone) {
    this.bench = bench;
    this.cluster = cluster;
    this.lone = lone;
  }

  static void run(Bench bench) {
    try (var redis = bench.startRedis();
        var shared = bench.newStore(POSTGRES);
        var own = bench.newStore(POSTGRES)) {
      var sharedRooms = shared.seed(seeder -> seeder.rooms(ROOMS, Room.SMALL));
      var ownRooms = own.seed(seeder -> seeder.rooms(ROOMS, Room.SMALL));
      var joined = Map.of("PARLOR_REDIS_URL", redis.url());
      try (var first = bench.startParlor("cluster-1", shared, joined);
          var second = bench.startParlor("cluster-2", shared, joined);
          var alone = bench.startParlor("cluster-lone", own)) {
        var nodes = List.of(first, second);
        var sides =
            new TwoNodes(
                bench,
                new Side(nodes, shared, sharedRooms),
                new Side(List.of(alone), own, ownRooms));
        sides.compareRates();
        sides.compareLatencies();
      }
    }
  }

  private void compareRates() {
    var schedule = bench.options().schedule();
    try (var two = cluster.load(ROOMS);
        var one = lone.load(ROOMS)) {
      two.warmUp(1, schedule.warmUp());
      one.warmUp(1, schedule.warmUp());
      report(
          "Two nodes: 100 rooms of 5, each on both, one message in flight in each",
          Unit.MESSAGES_A_SECOND,
          schedule.alternate(
              () -> two.saturate(1, schedule.round()).rate(),
              () -> one.saturate(1, schedule.round()).rate()));
    }
  }

  /** The servers are warm by now. */
  private void compareLatencies() {
    var schedule = bench.options().schedule().halved();
    try (var two = cluster.load(1);
        var one = lone.load(1)) {
      report(
          "Two idle nodes: one message, send to receipt by all 5 on both",
          Unit.MILLISECONDS,
          schedule.alternate(
              () -> two.trickle(AgainstRelay.IDLE, schedule.round()).medianMillis(),
              () -> one.trickle(AgainstRelay.IDLE, schedule.round()).medianMillis()));
    }
  }

  /** Without Redis the nodes would poll, and the figure would be of something else. */
  private void report(String title, Unit unit, Schedule.Medians medians) {
    cluster.nodes().forEach(node -> new Api(node, "").get("/ready").expect("/redis", "up"));
    bench.add(Row.compared(title, POSTGRES, unit, medians, BASELINE, null));
  }
}
