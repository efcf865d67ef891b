package chat.parlor.application.storage;

/**
 * The messages of one conversation from one seq to another, both included.
 *
 * @param conversation the conversation's number
 */
public record Span(long conversation, long firstSeq, long lastSeq) {
  /** How many messages that is. */
  public long size() {
    return Math.max(0, lastSeq - firstSeq + 1);
  }
}
