package chat.parlor.application;

import chat.parlor.domain.Refusal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which stretch of a list to give. Immutable. A list refuses a cursor that it cannot read as {@code
 * invalid_input}.
 */
public final class PageRequest {
  private static final int DEFAULT_LIMIT = 50;
  private static final int MAX_LIMIT = 100;

  private final int limit;
  private final @Nullable String cursor;
  private final int offset;
  private final boolean wantsTotal;

  private PageRequest(int limit, @Nullable String cursor, int offset, boolean wantsTotal) {
    this.limit = limit;
    this.cursor = cursor;
    this.offset = offset;
    this.wantsTotal = wantsTotal;
  }

  /** The first 50 items of a list, with no total. */
  public static PageRequest first() {
    return first(DEFAULT_LIMIT);
  }

  /**
   * The first {@code limit}.
   *
   * @throws Refusal unless the limit is from 1 to 100
   */
  public static PageRequest first(int limit) {
    if (limit < 1 || limit > MAX_LIMIT) {
      throw Refusal.invalid("limit", "must be from 1 to " + MAX_LIMIT);
    }
    return new PageRequest(limit, null, 0, false);
  }

  /** The whole list, however long. */
  public static PageRequest all() {
    return new PageRequest(Integer.MAX_VALUE, null, 0, false);
  }

  /**
   * Goes on from the {@link Page#next()} of an earlier page of the same list. It drops any offset.
   */
  public PageRequest after(String cursor) {
    return new PageRequest(limit, Objects.requireNonNull(cursor, "cursor"), 0, wantsTotal);
  }

  /**
   * Skips so many items first, for numbered pages. Prefer a cursor: an offset misses or repeats
   * items when the list changes, and in most lists it costs as much as reading what it skips.
   *
   * @throws Refusal if it is negative
   */
  public PageRequest withOffset(int count) {
    if (count < 0) throw Refusal.invalid("offset", "must not be negative");
    return new PageRequest(limit, cursor, count, wantsTotal);
  }

  /**
   * Asks for {@link Page#total()}. A history and a search of users count without reading; any other
   * list is read to its end.
   */
  public PageRequest withTotal() {
    return new PageRequest(limit, cursor, offset, true);
  }

  /** How many items to skip after the cursor. It is 0 unless one was set. */
  public int offset() {
    return offset;
  }

  /** Whether the page is to have its {@link Page#total()}. */
  public boolean wantsTotal() {
    return wantsTotal;
  }

  /** The most items that the page may hold. For {@link #all()} it is {@link Integer#MAX_VALUE}. */
  public int limit() {
    return limit;
  }

  /** Where an earlier page left off. Empty for the start of the list. */
  public Optional<String> cursor() {
    return Optional.ofNullable(cursor);
  }
}
