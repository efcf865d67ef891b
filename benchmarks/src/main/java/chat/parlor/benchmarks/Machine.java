package chat.parlor.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Says what the figures were measured on. */
final class Machine {
  private Machine() {}

  static String describe(Path data) {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    try {
      return String.format(
          Locale.ROOT,
          "%s, %d cores, %.0f GiB of memory, %s %s, data on %s; %s %s",
          processor(),
          system.getAvailableProcessors(),
          system.getTotalMemorySize() / (double) (1 << 30),
          system.getName(),
          system.getVersion(),
          Files.getFileStore(data).type(),
          System.getProperty("java.vm.name"),
          Runtime.version());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String processor() throws IOException {
    var info = Path.of("/proc/cpuinfo");
    var lines = Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
