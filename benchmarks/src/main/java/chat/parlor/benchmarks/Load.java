package chat.parlor.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;

/**
 * A generator on one server, or on the nodes of a cluster. It times each round, and reports it with
 * the CPU that it took.
 */
final class Load implements AutoCloseable {
  private final String name;
  private final List<Server> nodes;
  private final Supplier<Duration> databaseCpu;
  private final Generator generator;

  Load(String name, Server server, Supplier<Duration> databaseCpu, List<Room> rooms) {
    this(name, List.of(server), databaseCpu, rooms);
  }

  Load(String name, List<Server> nodes, Supplier<Duration> databaseCpu, List<Room> rooms) {
    this.name = name;
    this.nodes = nodes;
    this.databaseCpu = databaseCpu;
    generator = new Generator(nodes.stream().map(node -> node.uri("ws", "/ws")).toList(), rooms);
  }

  static Load onParlor(Server server, Store store, List<Room> rooms) {
    return new Load(server.name(), server, store::cpu, rooms);
  }

  static Load onRelay(Server server, int rooms, int size) {
    return new Load(server.name(), server, () -> Duration.ZERO, Room.imagined(rooms, size));
  }

  /** In three parts, so that the reports show whether the rate has settled. */
  long warmUp(int inFlight, Duration length) {
    long messages = 0;
    for (int part = 0; part < 3; part++) {
      messages +=
          measure("warm-up", () -> generator.saturate(inFlight, length.dividedBy(3))).messages();
    }
    return messages;
  }

  Round saturate(int inFlight, Duration length) {
    return measure("round", () -> generator.saturate(inFlight, length));
  }

  Round trickle(Duration pause, Duration length) {
    return measure("round", () -> generator.trickle(pause, length));
  }

  @Override
  public void close() {
    generator.close();
  }

  private Duration serverCpu() {
    return nodes.stream().map(Server::cpu).reduce(Duration.ZERO, Duration::plus);
  }

  private Round measure(String phase, Supplier<Histogram> work) {
    var serverBefore = serverCpu();
    var databaseBefore = databaseCpu.get();
    var ownBefore = Server.cpuOf(ProcessHandle.current());
    long start = System.nanoTime();
    var latencies = work.get();
    var round = new Round(latencies, System.nanoTime() - start);
    var own = Server.cpuOf(ProcessHandle.current()).minus(ownBefore);
    Progress.say(
        String.format(
            Locale.ROOT,
            "%s %s: %,.0f messages/s; median %.2f ms, p99 %.2f, max %.0f; CPU s per 1,000 messages: server %.3f, PostgreSQL %.3f, generator %.3f",
            name,
            phase,
            round.rate(),
            round.medianMillis(),
            round.millisAt(99),
            round.millisAt(100),
            round.secondsPerThousand(serverCpu().minus(serverBefore)),
            round.secondsPerThousand(databaseCpu.get().minus(databaseBefore)),
            round.secondsPerThousand(own)));
    return round;
  }
}
