package chat.parlor.benchmarks;

import chat.parlor.benchmarks.Question.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/** Times searches over HTTP, one at a time, and checks every answer. */
final class Searches {
  private final String name;
  private final Api searcher;
  private final Api author;
  private final Archive archive;
  private final List<Question> questions;
  private long edits;

  private Searches(Server server, Archive archive, List<Question> questions) {
    name = server.name();
    searcher = new Api(server, Api.signIn(server, Archive.SEARCHER));
    author = new Api(server, Api.signIn(server, Archive.AUTHOR));
    this.archive = archive;
    this.questions = questions;
  }

  static void run(Bench bench) {
    var schedule = bench.options().schedule().halved();
    int messages = bench.options().messages;
    for (var database : bench.options().databases) {
      try (var store = bench.newStore(database)) {
        var prose = new Prose();
        var archive = store.seed(seeder -> Archive.seed(seeder, prose, messages));
        var questions = Question.about(archive, prose);
        var figures = new ArrayList<Double>();
        try (var server = bench.startParlor(database.serverName("search"), store)) {
          var searches = new Searches(server, archive, questions);
          searches.round("warm-up", schedule.warmUp());
          for (int i = 0; i < schedule.rounds(); i++) {
            figures.add(searches.round("round", schedule.round()));
          }
        }
        var title = "Search among " + Unit.plain(messages) + " messages, 95th percentile";
        var goal = Goal.under(200, Unit.MILLISECONDS);
        bench.add(Row.alone(title, database, Unit.MILLISECONDS, Schedule.median(figures), goal));
      }
    }
  }

  /** Asks every question equally often, and gives the 95th percentile in milliseconds. */
  private double round(String phase, Duration length) {
    var all = new Histogram(3);
    var byKind = new EnumMap<Kind, Histogram>(Kind.class);
    long end = System.nanoTime() + length.toNanos();
    do {
      for (var question : questions) {
        writeElsewhere();
        long nanos = question.ask(searcher);
        all.recordValue(nanos);
        byKind.computeIfAbsent(question.kind(), same -> new Histogram(3)).recordValue(nanos);
      }
    } while (System.nanoTime() - end < 0);
    var report = new StringBuilder(name + " " + phase + ", median/p95/max ms: " + spread(all));
    byKind.forEach((kind, times) -> report.append("; " + kind.title() + " " + spread(times)));
    Progress.say(report.toString());
    return all.getValueAtPercentile(95) / 1e6;
  }

  /** H2 answers a repeated query from memory while its tables stand still, as no busy one's do. */
  private void writeElsewhere() {
    edits++;
    author.call("PATCH", "/messages/" + archive.aside(), "{\"content\":\"" + edits + "\"}");
  }

  private static String spread(Histogram nanos) {
    return String.format(
        Locale.ROOT,
        "%.0f/%.0f/%.0f",
        nanos.getValueAtPercentile(50) / 1e6,
        nanos.getValueAtPercentile(95) / 1e6,
        nanos.getMaxValue() / 1e6);
  }
}
