package chat.parlor.application.internal.write;

/**
 * Hears where text has changed, once that is on disk. Conversations go by their numbers. It runs on
 * the writer, so it must be quick and must not fail.
 */
public interface Watcher {
  void sent(long conversation, long seq);

  /** A message was edited or deleted, or the whole conversation was. */
  void revised(long conversation);
}
