package chat.parlor.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line. */
@Command(
    name = "benchmarks/run",
    sortOptions = false,
    usageHelpWidth = 100,
    description = "Measures the server's jar over loopback, and prints a Markdown table.")
final class Options {
  @Option(
      names = {"-w", "--workloads"},
      split = ",",
      paramLabel = "NAME",
      description =
          "rooms, fanout, latency, cluster, reads, search, members, idle, soak, start, backup. Default: all but soak and backup.")
  List<Workload> named = new ArrayList<>();

  @Option(
      names = {"-d", "--databases"},
      split = ",",
      paramLabel = "NAME",
      defaultValue = "h2,postgres",
      description =
          "Default: ${DEFAULT-VALUE}. The idle workload uses only the first, and cluster always postgres.")
  List<Database> databases = new ArrayList<>();

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description =
          "The length of a round; half for latency, reads, search and members. Default: ${DEFAULT-VALUE}.")
  double seconds = 8;

  @Option(
      names = "--warm-up",
      paramLabel = "N",
      description =
          "Seconds of load before the first round, halved likewise. Default: ${DEFAULT-VALUE}.")
  double warmUpSeconds = 60;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Rounds to take the median of. Default: ${DEFAULT-VALUE}.")
  int rounds = 3;

  @Option(
      names = "--soak-minutes",
      paramLabel = "N",
      description = "Adds the soak, with this length. Named as a workload, it lasts 10.")
  @Nullable Double soakMinutes;

  @Option(
      names = "--messages",
      paramLabel = "N",
      description =
          "Messages for reads, search, start and backup; the baseline of reads has a hundredth. Default: ${DEFAULT-VALUE}.")
  int messages = 1_000_000;

  @Option(
      names = "--members",
      paramLabel = "N",
      description = "Members of the large room. Default: ${DEFAULT-VALUE}.")
  int members = 50_000;

  @Option(
      names = "--sockets",
      paramLabel = "N",
      description = "Idle sockets. Default: ${DEFAULT-VALUE}.")
  int sockets = 10_000;

  @Option(
      names = {"-J", "--jvm-flag"},
      paramLabel = "FLAG",
      description = {
        "A flag for the JVMs of Parlor and the relay; repeatable. {name} becomes the server's name, such as rooms-h2:",
        "-J-XX:StartFlightRecording=filename={name}.jfr"
      })
  List<String> jvmFlags = new ArrayList<>();

  @Option(
      names = "--directory",
      paramLabel = "PATH",
      description = "Where data is kept during the run: on a real disk. Default: ${DEFAULT-VALUE}.")
  Path directory = Path.of(System.getProperty("java.io.tmpdir"));

  @Option(names = "--no-build", description = "Uses what was last built.")
  boolean noBuild;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this.")
  boolean help;

  void check() {
    require(seconds > 0, "--seconds must be above 0.");
    require(warmUpSeconds >= 0, "--warm-up must not be negative.");
    require(rounds >= 1, "--rounds must be at least 1.");
    require(soakMinutes == null || soakMinutes > 0, "--soak-minutes must be above 0.");
    require(messages >= 20_000, "--messages must be at least 20000, to fill the baseline's pages.");
    require(members >= Room.SMALL, "--members must be at least 5.");
    require(
        sockets > 0 && sockets % Room.SMALL == 0, "--sockets must be a positive multiple of 5.");
    require(Files.isDirectory(directory), "--directory must name a directory.");
    require(
        databases.contains(Database.H2) || !workloads().contains(Workload.SOAK),
        "The soak runs on H2: add h2 to --databases.");
  }

  Set<Workload> workloads() {
    var chosen =
        named.isEmpty()
            ? EnumSet.complementOf(EnumSet.of(Workload.SOAK, Workload.BACKUP))
            : EnumSet.copyOf(named);
    if (soakMinutes != null) chosen.add(Workload.SOAK);
    return chosen;
  }

  Schedule schedule() {
    return new Schedule(duration(warmUpSeconds), duration(seconds), rounds);
  }

  Duration soak() {
    return duration(60 * Objects.requireNonNullElse(soakMinutes, 10.0));
  }

  private static Duration duration(double seconds) {
    return Duration.ofMillis(Math.round(seconds * 1_000));
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) throw new IllegalArgumentException(complaint);
  }
}
