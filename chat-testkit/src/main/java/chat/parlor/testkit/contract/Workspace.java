package chat.parlor.testkit.contract;

import chat.parlor.testkit.internal.Scratch;
import java.nio.file.Path;

/**
 * What an adapter under test may lean on. When the contract is done with the adapter, all that came
 * from here is closed or deleted, the newest first.
 */
public final class Workspace {
  private final Scratch scratch;

  Workspace(Scratch scratch) {
    this.scratch = scratch;
  }

  /** A new, empty directory. */
  public Path newDirectory() {
    return scratch.newDirectory();
  }

  /** Gives back {@code resource}, such as a connection pool, and closes it in the end. */
  public <T extends AutoCloseable> T closeLater(T resource) {
    return scratch.closeLater(resource);
  }
}
