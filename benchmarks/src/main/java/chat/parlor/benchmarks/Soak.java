package chat.parlor.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Full load on H2 for minutes on end: whether the heap stays level, and how the file grows. */
final class Soak {
  /** How far the heap may rise from the first third of the run to the last, and still be level. */
  private static final double LEVEL = 1.1;

  private final List<Double> heaps = new ArrayList<>();
  private final List<Double> rates = new ArrayList<>();
  private long messages;
  private double bytesForEach;

  private Soak() {}

  static void run(Bench bench) {
    var soak = new Soak();
    try (var store = (H2Store) bench.newStore(Database.H2)) {
      var rooms = store.seed(seeder -> seeder.rooms(100, Room.SMALL));
      try (var server = bench.startParlor(Database.H2.serverName("soak"), store);
          var load = Load.onParlor(server, store, rooms)) {
        soak.messages = load.warmUp(1, bench.options().schedule().warmUp());
        var length = bench.options().soak();
        long samples = Math.max(2, length.toMinutes());
        for (long i = 0; i < samples; i++) {
          soak.sample(load.saturate(1, length.dividedBy(samples)), server, store);
        }
      }
    }
    soak.report(bench);
  }

  /** The medians of the last third and of the first. */
  static Schedule.Medians drift(List<Double> samples) {
    int third = Math.max(1, samples.size() / 3);
    return new Schedule.Medians(
        Schedule.median(samples.subList(samples.size() - third, samples.size())),
        Schedule.median(samples.subList(0, third)));
  }

  /** The file is measured first, before the pause lets H2 shrink it. */
  private void sample(Round round, Server server, H2Store store) {
    long file = Directories.bytesIn(store.directory());
    long heap = server.liveHeap();
    messages += round.messages();
    bytesForEach = file / (double) messages;
    heaps.add((double) heap);
    rates.add(round.rate());
    Progress.say(
        "%s: %s messages, heap %s, file %s, %s for each"
            .formatted(
                server.name(),
                Unit.plain(messages),
                Unit.MIB.format(heap),
                Unit.MIB.format(file),
                Unit.BYTES.format(bytesForEach)));
  }

  private void report(Bench bench) {
    var title = Unit.plain(bench.options().soak().toSeconds() / 60.0) + " minutes of full load, ";
    var h2 = Database.H2;
    bench.add(
        Row.compared(
            title + "heap in the last third",
            h2,
            Unit.MIB,
            drift(heaps),
            "first third",
            Goal.ratioAtMost(LEVEL)));
    bench.add(
        Row.compared(
            title + "rate in the last third",
            h2,
            Unit.MESSAGES_A_SECOND,
            drift(rates),
            "first third",
            null));
    bench.add(
        Row.alone(
            title + "file for each message",
            h2,
            Unit.BYTES,
            bytesForEach,
            Goal.under(1_500, Unit.BYTES)));
  }
}
