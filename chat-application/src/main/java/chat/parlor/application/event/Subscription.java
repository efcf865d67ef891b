package chat.parlor.application.event;

/**
 * While open, it gets every change that its user may see, once, and in {@code rev} order within
 * each conversation. That covers conversations joined later.
 */
public interface Subscription extends AutoCloseable {
  /** False from the moment that it ends, which may be before its listener is told. */
  boolean isOpen();

  /** Ends it, without waiting. Events that were already on their way still arrive. */
  @Override
  void close();
}
