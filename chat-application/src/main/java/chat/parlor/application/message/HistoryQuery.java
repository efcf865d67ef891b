package chat.parlor.application.message;

import chat.parlor.domain.Refusal;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which messages of a conversation to read. Bounds are exclusive, and combine. Immutable. */
public final class HistoryQuery {
  private final @Nullable Instant before;
  private final @Nullable Instant after;
  private final @Nullable Long beforeSeq;
  private final @Nullable Long afterSeq;
  private final boolean includesDeleted;

  private HistoryQuery(
      @Nullable Instant before,
      @Nullable Instant after,
      @Nullable Long beforeSeq,
      @Nullable Long afterSeq,
      boolean includesDeleted) {
    this.before = before;
    this.after = after;
    this.beforeSeq = beforeSeq;
    this.afterSeq = afterSeq;
    this.includesDeleted = includesDeleted;
  }

  /** All of them, newest first. */
  public static HistoryQuery all() {
    return new HistoryQuery(null, null, null, null, true);
  }

  /** Keeps those created before {@code time}. */
  public HistoryQuery withBefore(Instant time) {
    Objects.requireNonNull(time, "time");
    return new HistoryQuery(time, after, beforeSeq, afterSeq, includesDeleted);
  }

  /** Keeps those created after {@code time}. Add {@code withAfterSeq(0)} for the oldest first. */
  public HistoryQuery withAfter(Instant time) {
    Objects.requireNonNull(time, "time");
    return new HistoryQuery(before, time, beforeSeq, afterSeq, includesDeleted);
  }

  /** Keeps those below {@code seq}, which must not be negative. */
  public HistoryQuery withBeforeSeq(long seq) {
    return new HistoryQuery(before, after, checked("before_seq", seq), afterSeq, includesDeleted);
  }

  /** Keeps those above {@code seq}, which must not be negative, and reads them oldest first. */
  public HistoryQuery withAfterSeq(long seq) {
    return new HistoryQuery(before, after, beforeSeq, checked("after_seq", seq), includesDeleted);
  }

  /** Says whether deleted messages count in the pages, the offset and the total. */
  public HistoryQuery withIncludeDeleted(boolean value) {
    return new HistoryQuery(before, after, beforeSeq, afterSeq, value);
  }

  /** The time that messages must be older than. Empty if there is no such bound. */
  public Optional<Instant> before() {
    return Optional.ofNullable(before);
  }

  /** The time that messages must be newer than. Empty if there is no such bound. */
  public Optional<Instant> after() {
    return Optional.ofNullable(after);
  }

  /** The {@code seq} that messages must be below. Empty if there is no such bound. */
  public Optional<Long> beforeSeq() {
    return Optional.ofNullable(beforeSeq);
  }

  /** The {@code seq} that messages must be above. If there is one, they come oldest first. */
  public Optional<Long> afterSeq() {
    return Optional.ofNullable(afterSeq);
  }

  /** Whether deleted messages keep their places, as they do by default. */
  public boolean includesDeleted() {
    return includesDeleted;
  }

  private static long checked(String field, long seq) {
    if (seq < 0) throw Refusal.invalid(field, "must not be negative");
    return seq;
  }
}
