package chat.parlor.benchmarks;

import java.util.ArrayList;

/** From launching the JVM to a signed-in user's conversation list, on the large backlog. */
final class Start {
  private Start() {}

  static void run(Bench bench) {
    for (var database : bench.options().databases) {
      var backlog = bench.largeBacklog(database);
      var name = database.serverName("start");
      String token;
      try (var server = bench.startParlor(name, backlog.store())) {
        token = Api.signIn(server, Backlog.READER);
      }
      var times = new ArrayList<Double>();
      for (int i = 0; i < bench.options().rounds; i++) {
        times.add(seconds(bench, name, backlog, token));
      }
      var title = "Start to first answer, on " + Unit.plain(backlog.messages()) + " messages";
      bench.add(
          Row.alone(
              title, database, Unit.SECONDS, Schedule.median(times), Goal.under(3, Unit.SECONDS)));
    }
  }

  private static double seconds(Bench bench, String name, Backlog backlog, String token) {
    long start = System.nanoTime();
    try (var server = bench.startParlor(name, backlog.store())) {
      double listening = (System.nanoTime() - start) / 1e9;
      new Api(server, token).get("/conversations").expect("/0/unread_count", backlog.messages());
      double answered = (System.nanoTime() - start) / 1e9;
      Progress.say(
          name
              + " round: listening after "
              + Unit.SECONDS.format(listening)
              + ", answered after "
              + Unit.SECONDS.format(answered));
      return answered;
    }
  }
}
