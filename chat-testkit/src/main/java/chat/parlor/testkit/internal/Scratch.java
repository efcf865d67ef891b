package chat.parlor.testkit.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;

/** Directories and resources of a test, which are cleared away together, the newest first. */
public final class Scratch {
  private final Deque<AutoCloseable> resources = new ArrayDeque<>();

  /** A new, empty directory. */
  public Path newDirectory() {
    try {
      var directory = Files.createTempDirectory("parlor-testkit");
      resources.push(() -> delete(directory));
      return directory;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives back {@code resource}, such as a connection pool, and closes it in the end. */
  public <T extends AutoCloseable> T closeLater(T resource) {
    resources.push(resource);
    return resource;
  }

  public void clear() {
    if (resources.isEmpty()) return;
    try {
      resources.pop().close();
    } catch (Exception e) {
      throw new IllegalStateException("Could not clear the workspace.", e);
    } finally {
      clear();
    }
  }

  private static void delete(Path directory) throws IOException {
    try (var tree = Files.walk(directory)) {
      for (var path : tree.sorted(Comparator.reverseOrder()).toList()) Files.delete(path);
    }
  }
}
