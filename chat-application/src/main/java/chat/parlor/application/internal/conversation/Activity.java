package chat.parlor.application.internal.conversation;

import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.internal.Slice;
import chat.parlor.domain.conversation.Conversation;
import java.time.Instant;
import java.util.Comparator;

/** A conversation's place in a list, which is also the list's cursor. Later ones come first. */
record Activity(long micros, long number) implements Comparable<Activity> {
  private static final Comparator<Activity> LATEST_FIRST =
      Comparator.comparingLong(Activity::micros).thenComparingLong(Activity::number).reversed();

  static Activity of(Conversation conversation, ConversationQuery.Empty empty) {
    var at =
        conversation
            .lastMessageAt()
            .orElse(
                empty == ConversationQuery.Empty.LAST ? Instant.EPOCH : conversation.createdAt());
    return new Activity(
        at.getEpochSecond() * 1_000_000 + at.getNano() / 1_000, conversation.number());
  }

  static Activity parse(String cursor) {
    int dot = cursor.indexOf('.');
    if (dot < 0) throw Slice.badCursor();
    return new Activity(
        Slice.number(cursor.substring(0, dot)), Slice.number(cursor.substring(dot + 1)));
  }

  @Override
  public int compareTo(Activity other) {
    return LATEST_FIRST.compare(this, other);
  }

  @Override
  public String toString() {
    return micros + "." + number;
  }
}
