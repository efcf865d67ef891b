package chat.parlor.benchmarks;

import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs the chosen workloads. The table goes to standard output, and all else to standard error. */
public final class Main {
  private Main() {}

  /** Exits with 0 if everything was measured, whether or not it met its target. */
  public static void main(String[] args) {
    var options = new Options();
    var command = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      if (CommandLine.printHelpIfRequested(command.parseArgs(args))) return;
      options.check();
    } catch (ParameterException | IllegalArgumentException e) {
      System.err.println("benchmarks: " + e.getMessage());
      System.exit(2);
    }
    System.exit(measure(options) ? 0 : 1);
  }

  private static boolean measure(Options options) {
    var bench = new Bench(options);
    Runtime.getRuntime().addShutdownHook(new Thread(bench::close));
    try {
      for (var workload : options.workloads()) workload.run(bench);
      return true;
    } catch (RuntimeException e) {
      e.printStackTrace();
      Progress.say("FAILED, so the table is incomplete: " + e.getMessage());
      return false;
    } finally {
      System.out.print(bench.report());
    }
  }
}
