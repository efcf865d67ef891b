package chat.parlor.application.storage;

/**
 * Port: says where the data lives. It holds nothing open, and may be opened again after a close.
 */
@FunctionalInterface
public interface Storage {
  /**
   * Connects, and brings the schema up to date. Parlor closes the result when it closes.
   *
   * @throws StorageException with one plain line that names the cause
   */
  Database open();
}
