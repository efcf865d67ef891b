package chat.parlor.application.storage;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Port: narrows a search down to the messages that are worth reading. It may lag, and may offer too
 * much: Parlor scans what it has not reached, and checks all that it offers. It must never leave
 * out a match within its {@link Progress}.
 *
 * <p>It is given no text, only terms: hashes of up to 32 characters from {@code A-Za-z0-9_-}.
 * Conversations and messages go by their numbers.
 *
 * <p>One thread, which is never interrupted, opens, changes and closes it. Any number of others
 * call {@link #progress} and {@link #find}, and interrupting those does no harm. After any
 * exception but a {@link StorageException}, Parlor closes it and opens it anew.
 */
public interface SearchIndex extends AutoCloseable {
  /** Says where an index lives. It holds nothing open, and may be opened again after a close. */
  @FunctionalInterface
  interface Source {
    /** Opens the index, or an empty one in its place if it is missing or cannot be trusted. */
    SearchIndex open(Seals seals);
  }

  /**
   * Ties an index that is kept outside the database to the history that it was made from. Take a
   * new seal for each save, and store it with the index.
   */
  interface Seals {
    /** A new seal, which stands for all that the database holds by now. */
    String issue();

    /** False if the database is another one, or was put back to before the seal was issued. */
    boolean isKnown(String seal);
  }

  /** A conversation's messages up to {@code seq} are indexed, as of {@code rev} or later. */
  record Progress(long rev, long seq) {
    /** That of a conversation of which nothing is indexed. */
    public static final Progress NONE = new Progress(0, 0);
  }

  /** A message to index. */
  interface Entry {
    /** The message's place in its conversation, which decides its block. */
    long seq();

    /** The message's number, by which candidates of different conversations are ordered. */
    long number();

    /**
     * What to find it by, made anew by each call. There may be repeats, and a deleted message has
     * none.
     */
    List<String> terms();
  }

  /**
   * A step forward for one conversation.
   *
   * @param blocks each replaces all that is held of one block. Its entries are in order, from the
   *     block's first seq to its last, or to {@code to}'s
   */
  record Update(long conversation, Progress from, Progress to, List<List<Entry>> blocks) {}

  /** Messages of which one may match, and the number of the last of them. */
  record Candidate(Span span, long newest) {}

  /**
   * How many messages the index keeps together: 1, or a power of two up to 256. A conversation's
   * first block begins at seq 1.
   */
  int blockSize();

  /** About how many messages to put in one call of {@link #update}, when that many are waiting. */
  int batchSize();

  /** The first conversations above this number of which anything is held, in order. */
  List<Long> conversationsAfter(long number, int limit);

  /** The progress of those that have any. A later {@link #find} sees at least that much. */
  Map<Long, Progress> progress(Collection<Long> conversations);

  /** Makes each step whole or not at all, and skips one whose {@code from} is out of date. */
  void update(List<Update> updates);

  /** Drops all that is held of a conversation. */
  void remove(long conversation);

  /**
   * The candidates with the highest {@code newest}, highest first, of those that begin below the
   * number {@code before}. They do not overlap.
   *
   * @param prefixes a message matches if each of these starts one of its terms
   * @param scope one span for each conversation to look in. Candidates may reach outside the span
   */
  List<Candidate> find(List<String> prefixes, Collection<Span> scope, long before, int limit);

  /** Saves what should outlast a restart, and leaves no thread. */
  @Override
  void close();
}
