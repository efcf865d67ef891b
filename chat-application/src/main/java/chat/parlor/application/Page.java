package chat.parlor.application;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** One stretch of a list. Immutable. */
public interface Page<T> {
  /** What is on this page, in the list's order. There are never more than the request's limit. */
  List<T> items();

  /** The cursor for {@link PageRequest#after}. Empty when the list ends here. */
  Optional<String> next();

  /**
   * How long the list is from the request's cursor on, with what its offset skipped. Present if the
   * request was made {@link PageRequest#withTotal()}.
   */
  OptionalLong total();
}
