package chat.parlor.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** Backs up a server on H2 while it takes sends, and restores that into each database. Once. */
final class Backups {
  private static final Duration BETWEEN_SENDS = Duration.ofMillis(10);

  private final Bench bench;
  private final Path file;
  private final int messages;

  private Backups(Bench bench) {
    this.bench = bench;
    file = bench.newDirectory().resolve("backup.zip");
    messages = bench.options().messages;
  }

  static void run(Bench bench) {
    var backups = new Backups(bench);
    var expected = backups.backUp();
    for (var database : bench.options().databases) backups.restore(database, expected);
  }

  /** Gives what a restored server must show. */
  private List<JsonNode> backUp() {
    try (var store = new H2Store(bench.newDirectory())) {
      var archive = store.seed(seeder -> Archive.seed(seeder, new Prose(), messages));
      Path data = store.directory().resolve("parlor.mv.db");
      try (var server = bench.startParlor(Database.H2.serverName("backup"), store)) {
        var author = new Api(server, Api.signIn(server, Archive.AUTHOR));
        // The searcher is not in the last room.
        String path = "/rooms/" + archive.rooms().get(archive.rooms().size() - 1) + "/messages";
        sendUntil(author, path, after(Duration.ofSeconds(10)));
        var quiet = sendUntil(author, path, after(Duration.ofSeconds(10)));
        long size = Directories.bytesIn(data);

        var backup = CompletableFuture.supplyAsync(() -> command("backup", store));
        var busy = sendUntil(author, path, backup);

        add("Backup of " + Unit.plain(messages) + " messages", Unit.SECONDS, backup.join());
        add("The archive", Unit.MIB, (double) Directories.bytesIn(file));
        compare("The file after it", Unit.MIB, (double) Directories.bytesIn(data), (double) size);
        compare("A send meanwhile, median", millis(busy, 50), millis(quiet, 50));
        compare("A send meanwhile, slowest", millis(busy, 100), millis(quiet, 100));
        return sample(server);
      }
    }
  }

  private void restore(Database database, List<JsonNode> expected) {
    try (var store = bench.newStore(database)) {
      double seconds = command("restore", store);
      bench.add(new Row("Restore", database, Unit.SECONDS, seconds, null, null));
      if (store instanceof H2Store h2) {
        add("The restored file", Unit.MIB, (double) Directories.bytesIn(h2.directory()));
      }
      try (var server = bench.startParlor(database.serverName("restored"), store)) {
        if (!sample(server).equals(expected)) {
          throw new IllegalStateException("The restored server shows something else.");
        }
      }
    }
  }

  /** The revs of the searcher's rooms, and their latest messages and unread counts. */
  private static List<JsonNode> sample(Server server) {
    var searcher = new Api(server, Api.signIn(server, Archive.SEARCHER));
    return List.of(
        searcher.get("/sync").body().required("revs"),
        searcher.get("/conversations?limit=100").expectItems("", 100).body(),
        searcher.get("/me/unread").body());
  }

  private double command(String command, Store store) {
    long start = System.nanoTime();
    bench.runCommand(store, command, file.toString());
    return (System.nanoTime() - start) / 1e9;
  }

  private static Histogram sendUntil(Api sender, String path, CompletableFuture<?> end) {
    var nanos = new Histogram(3);
    while (!end.isDone()) {
      nanos.recordValue(sender.call("POST", path, "{\"content\":\"meanwhile\"}").nanos());
      Waiting.pause(BETWEEN_SENDS);
    }
    return nanos;
  }

  private static CompletableFuture<?> after(Duration time) {
    return new CompletableFuture<>().completeOnTimeout(time, time.toSeconds(), TimeUnit.SECONDS);
  }

  private static double millis(Histogram nanos, int percentile) {
    return nanos.getValueAtPercentile(percentile) / 1e6;
  }

  private void add(String title, Unit unit, double figure) {
    bench.add(new Row(title, Database.H2, unit, figure, null, null));
  }

  private void compare(String title, double millis, double before) {
    compare(title, Unit.MILLISECONDS, millis, before);
  }

  private void compare(String title, Unit unit, double figure, double before) {
    bench.add(new Row(title, Database.H2, unit, figure, new Row.Baseline("before", before), null));
  }
}
