package chat.parlor.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the workloads of one run share: options, scratch space, PostgreSQL and the table. */
final class Bench implements AutoCloseable {
  private final Options options;
  private final Path scratch;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Database, String> versions = new EnumMap<>(Database.class);
  private final Map<Database, Backlog> largeBacklogs = new EnumMap<>(Database.class);
  private final List<Server> servers = new CopyOnWriteArrayList<>();
  private volatile @Nullable Postgres postgres;

  Bench(Options options) {
    this.options = options;
    scratch = Directories.createIn(options.directory);
  }

  Options options() {
    return options;
  }

  /** A new, empty directory that lasts for this run. */
  Path newDirectory() {
    return Directories.createIn(scratch);
  }

  /** A new, empty database. */
  Store newStore(Database database) {
    var store = database == Database.H2 ? new H2Store(newDirectory()) : postgres().newStore();
    versions.computeIfAbsent(database, same -> store.version());
    return store;
  }

  /** Seeded once for each run, because that takes minutes. */
  Backlog largeBacklog(Database database) {
    return largeBacklogs.computeIfAbsent(
        database, same -> Backlog.seed(newStore(database), options.messages));
  }

  /** Starts the jar as its users would, but for rate limits and the cost of signing in. */
  Server startParlor(String name, Store store) {
    return startParlor(name, store, Map.of());
  }

  Server startParlor(String name, Store store, Map<String, String> more) {
    var settings = new HashMap<>(store.settings());
    settings.putAll(more);
    settings.put("PARLOR_PORT", "0");
    settings.put("PARLOR_RATE_LIMITS", "off");
    settings.put("PARLOR_BCRYPT_COST", String.valueOf(Seeder.BCRYPT_COST));
    return start(name, List.of("-jar", System.getProperty("parlor.jar")), settings);
  }

  /** Runs one of the jar's commands to its end. */
  void runCommand(Store store, String command, String file) {
    var settings = new HashMap<>(store.settings());
    settings.putIfAbsent("PARLOR_DATA_DIR", newDirectory().toString());
    var program = List.of("-jar", System.getProperty("parlor.jar"), command, file);
    launch(command, program, settings).awaitSuccess();
  }

  Redis startRedis() {
    return new Redis(newDirectory());
  }

  Server startRelay(String workload) {
    var program = List.of("-cp", System.getProperty("java.class.path"), Relay.class.getName());
    return start(workload + "-relay", program, Map.of());
  }

  void add(Row row) {
    rows.add(row);
    Progress.say(row.markdown());
  }

  String report() {
    if (rows.isEmpty()) return "";
    var schedule =
        "Median of %d rounds of %s s, after %s s of warm-up (both halved where single calls are timed)."
            .formatted(
                options.rounds, Unit.plain(options.seconds), Unit.plain(options.warmUpSeconds));
    var flags =
        options.jvmFlags.isEmpty()
            ? ""
            : " JVM flags: `" + String.join(" ", options.jvmFlags) + "`.";
    return Row.HEADER
        + rows.stream().map(row -> row.markdown() + "\n").collect(Collectors.joining())
        + "\n"
        + Machine.describe(scratch)
        + "; "
        + String.join("; ", versions.values())
        + ".\n"
        + schedule
        + flags
        + "\n";
  }

  /** Leaves no process and no data, also when the run is cut short. */
  @Override
  public void close() {
    servers.forEach(Server::close);
    var started = postgres;
    if (started != null) started.close();
    Directories.delete(scratch);
  }

  private Server start(String name, List<String> program, Map<String, String> settings) {
    var server = launch(name, program, settings);
    server.awaitListening();
    return server;
  }

  private Server launch(String name, List<String> program, Map<String, String> settings) {
    var arguments = new ArrayList<String>();
    options.jvmFlags.forEach(flag -> arguments.add(flag.replace("{name}", name)));
    arguments.addAll(program);
    var server = new Server(name, arguments, settings);
    servers.add(server);
    return server;
  }

  private Postgres postgres() {
    var started = postgres;
    if (started == null) {
      started = new Postgres(Directories.createIn(scratch));
      postgres = started;
    }
    return started;
  }
}
