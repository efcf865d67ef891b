package chat.parlor.application.storage;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Port: the text of messages in bulk, for scanning it and for feeding a {@link SearchIndex}.
 * Conversations and messages go by their numbers.
 */
public interface SearchStore {
  /** How far the conversation with this number has got, in changes and in messages. */
  record Head(long conversation, long rev, long lastSeq) {}

  /** A message's present text, which is empty once it is deleted. */
  record Text(long conversation, long seq, long number, String content) {}

  /**
   * The latest change to a message since it was sent.
   *
   * @param rewritten whether it was ever edited or deleted, as opposed to only pinned or reacted to
   */
  record Revision(long conversation, long seq, long number, long rev, boolean rewritten) {}

  /** The first conversations above this number, in order. */
  List<Long> conversationsAfter(long number, int limit);

  /** Those of the conversations that exist and are not deleted, in any order. */
  List<Head> heads(Collection<Long> conversations);

  /** Every message in the spans, in any order. */
  List<Text> texts(Collection<Span> spans);

  /** For each conversation, the revisions above the rev given for it, in any order. */
  List<Revision> revisionsAfter(Map<Long, Long> revs);

  /** What was last given to {@link #saveSeals}, or none. */
  List<String> seals();

  /** Keeps a few {@link SearchIndex.Seals seals}. None has a space in it. */
  void saveSeals(List<String> seals);
}
