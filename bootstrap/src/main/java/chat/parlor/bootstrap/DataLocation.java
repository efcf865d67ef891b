package chat.parlor.bootstrap;

import chat.parlor.application.storage.Storage;

/** Where the server keeps its data. Nothing is touched before {@link #open()}. */
interface DataLocation extends AutoCloseable {
  /**
   * Makes the place ready for use.
   *
   * @throws CannotStart if it cannot be used
   */
  Storage open();

  /** A line that tells the operator where the data is. It holds no secret. */
  String describe();

  /** Releases what {@link #open()} took, once the Parlor on it has closed. */
  @Override
  default void close() {}
}
