package chat.parlor.application.message;

import chat.parlor.domain.Refusal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which messages of a conversation to read. Bounds are exclusive, and combine. Immutable. */
public final class HistoryQuery {
  private final @Nullable Instant before;
  private final @Nullable Long beforeSeq;
  private final @Nullable Long afterSeq;

  private HistoryQuery(
      @Nullable Instant before, @Nullable Long beforeSeq, @Nullable Long afterSeq) {
    this.before = before;
    this.beforeSeq = beforeSeq;
    this.afterSeq = afterSeq;
  }

  /** All of them, newest first. */
  public static HistoryQuery all() {
    return new HistoryQuery(null, null, null);
  }

  /** Keeps those created before {@code time}. */
  public HistoryQuery withBefore(Instant time) {
    return new HistoryQuery(time, beforeSeq, afterSeq);
  }

  /** Keeps those below {@code seq}, which must not be negative. */
  public HistoryQuery withBeforeSeq(long seq) {
    return new HistoryQuery(before, checked("before_seq", seq), afterSeq);
  }

  /** Keeps those above {@code seq}, which must not be negative, and reads them oldest first. */
  public HistoryQuery withAfterSeq(long seq) {
    return new HistoryQuery(before, beforeSeq, checked("after_seq", seq));
  }

  public Optional<Instant> before() {
    return Optional.ofNullable(before);
  }

  public Optional<Long> beforeSeq() {
    return Optional.ofNullable(beforeSeq);
  }

  public Optional<Long> afterSeq() {
    return Optional.ofNullable(afterSeq);
  }

  private static long checked(String field, long seq) {
    if (seq < 0) throw Refusal.invalid(field, "must not be negative");
    return seq;
  }
}
