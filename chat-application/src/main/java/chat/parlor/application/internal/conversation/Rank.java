package chat.parlor.application.internal.conversation;

import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.internal.Slice;
import chat.parlor.domain.conversation.internal.Reader;
import java.time.Instant;
import java.util.Comparator;

/** A conversation's place in a list, which is also the list's cursor. Higher ones come first. */
record Rank(long tier, long micros, long number) implements Comparable<Rank> {
  private static final Comparator<Rank> HIGHEST_FIRST =
      Comparator.comparingLong(Rank::tier)
          .thenComparingLong(Rank::micros)
          .thenComparingLong(Rank::number)
          .reversed();

  static Rank of(Reader reader, ConversationQuery query) {
    var conversation = reader.conversation();
    var ifEmpty =
        query.empty() == ConversationQuery.Empty.LAST ? Instant.EPOCH : conversation.createdAt();
    return new Rank(
        query.pinnedFirst() && reader.view().isPinned() ? 1 : 0,
        Slice.micros(conversation.lastMessageAt().orElse(ifEmpty)),
        conversation.number());
  }

  static Rank parse(String cursor) {
    long[] parts = Slice.numbers(cursor, 3);
    return new Rank(parts[0], parts[1], parts[2]);
  }

  @Override
  public int compareTo(Rank other) {
    return HIGHEST_FIRST.compare(this, other);
  }

  @Override
  public String toString() {
    return tier + "." + micros + "." + number;
  }
}
