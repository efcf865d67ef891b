package chat.parlor.application.storage;

import java.util.List;
import java.util.Optional;

/** Port: one transaction, through which each feature's store is reached. */
public interface Transaction {
  /**
   * The store for this port. An adapter may lack those for accounts, files and search, or any that
   * a later release adds, and Parlor then refuses that feature alone. It may also lack {@link
   * ExpiryStore} and {@link NodeStore}. Without one of the others it does not start.
   */
  <S> Optional<S> store(Class<S> port);

  /**
   * Draws {@code count} numbers, in rising order, from the one sequence. Each is below 2^53, and
   * above all that any node drew before. Unused ones are simply lost.
   */
  List<Long> drawNumbers(int count);
}
