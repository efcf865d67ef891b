package chat.parlor.benchmarks;

import chat.parlor.benchmarks.BacklogReader.Read;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Whether reads slow down with the backlog. Each size has its own database and server. */
final class Reads {
  private Reads() {}

  static void run(Bench bench) {
    for (var database : bench.options().databases) {
      var large = bench.largeBacklog(database);
      try (var store = bench.newStore(database)) {
        compare(bench, database, large, Backlog.seed(store, large.messages() / 100));
      }
    }
  }

  private static void compare(Bench bench, Database database, Backlog large, Backlog small) {
    var schedule = bench.options().schedule().halved();
    var figures = new ArrayList<Map<Read, Double>>();
    var baselines = new ArrayList<Map<Read, Double>>();
    try (var onLarge = bench.startParlor(database.serverName("reads-large"), large.store());
        var onSmall = bench.startParlor(database.serverName("reads-small"), small.store())) {
      var reader = new BacklogReader(onLarge, large);
      var baseline = new BacklogReader(onSmall, small);
      // In parts and in turn: a JVM that has just had its warm-up is still compiling.
      for (int part = 0; part < 3; part++) {
        reader.round("warm-up", schedule.warmUp().dividedBy(3));
        baseline.round("warm-up", schedule.warmUp().dividedBy(3));
      }
      for (int i = 0; i < schedule.rounds(); i++) {
        figures.add(reader.round("round", schedule.round()));
        baselines.add(baseline.round("round", schedule.round()));
      }
    }
    for (var read : Read.values()) {
      var title = read.title + ", " + Unit.plain(large.messages()) + " unread";
      var medians = new Schedule.Medians(median(figures, read), median(baselines, read));
      var against = Unit.plain(small.messages()) + " unread";
      bench.add(
          Row.compared(title, database, Unit.MILLISECONDS, medians, against, Goal.ratioAtMost(2)));
    }
  }

  private static double median(List<Map<Read, Double>> rounds, Read read) {
    return Schedule.median(rounds.stream().map(round -> round.get(read)).toList());
  }
}
