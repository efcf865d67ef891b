package chat.parlor.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** Temporary directories. */
final class Directories {
  private Directories() {}

  static Path createIn(Path parent) {
    try {
      return Files.createTempDirectory(parent, "parlor-benchmarks-").toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static long bytesIn(Path directory) {
    return tree(directory).stream()
        .filter(Files::isRegularFile)
        .mapToLong(file -> file.toFile().length())
        .sum();
  }

  static void delete(Path directory) {
    for (var path : tree(directory)) {
      if (!path.toFile().delete()) Progress.say("Could not delete " + path);
    }
  }

  /** Children come before their parents. */
  private static List<Path> tree(Path directory) {
    if (!Files.exists(directory)) return List.of();
    try (var paths = Files.walk(directory)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
