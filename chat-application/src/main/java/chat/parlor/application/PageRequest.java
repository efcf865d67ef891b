package chat.parlor.application;

import chat.parlor.domain.Refusal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which stretch of a list to give. Immutable. */
public final class PageRequest {
  private static final int DEFAULT_LIMIT = 50;
  private static final int MAX_LIMIT = 100;

  private final int limit;
  private final @Nullable String cursor;

  private PageRequest(int limit, @Nullable String cursor) {
    this.limit = limit;
    this.cursor = cursor;
  }

  /** The first 50. */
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
    return new PageRequest(limit, null);
  }

  /** The whole list, however long. */
  public static PageRequest all() {
    return new PageRequest(Integer.MAX_VALUE, null);
  }

  /** Goes on from the {@link Page#next()} of an earlier page of the same list. */
  public PageRequest after(String cursor) {
    return new PageRequest(limit, Objects.requireNonNull(cursor, "cursor"));
  }

  public int limit() {
    return limit;
  }

  public Optional<String> cursor() {
    return Optional.ofNullable(cursor);
  }
}
