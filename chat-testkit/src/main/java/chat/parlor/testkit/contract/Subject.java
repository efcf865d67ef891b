package chat.parlor.testkit.contract;

import chat.parlor.testkit.internal.Scratch;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The adapter under test, which is made when it is first needed, and all that it leans on. */
final class Subject<T> {
  private final Scratch scratch = new Scratch();
  private @Nullable T shared;

  /** The one that all tests of a contract share. */
  synchronized T get(Function<Workspace, T> maker) {
    if (shared == null) shared = another(maker);
    return shared;
  }

  /** One more, as another node or the next start would have. */
  synchronized T another(Function<Workspace, T> maker) {
    return Objects.requireNonNull(
        maker.apply(new Workspace(scratch)), "The contract was given null for an adapter.");
  }

  synchronized void clear() {
    shared = null;
    scratch.clear();
  }
}
