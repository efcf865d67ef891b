package chat.parlor.application;

import java.util.List;
import java.util.Optional;

/** One stretch of a list. */
public interface Page<T> {
  List<T> items();

  /** The cursor for {@link PageRequest#after}. Empty when the list ends here. */
  Optional<String> next();
}
