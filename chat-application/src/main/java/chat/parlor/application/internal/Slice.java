package chat.parlor.application.internal;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** A page, and the keyset paging that makes one. */
public record Slice<T>(List<T> items, Optional<String> next, OptionalLong total)
    implements Page<T> {
  public Slice {
    items = List.copyOf(items);
  }

  /**
   * How many rows to fetch for {@link #of}: all to count them, or else up to just past the page.
   */
  public static int fetchSize(PageRequest page) {
    if (page.wantsTotal()) return Integer.MAX_VALUE;
    return (int) Math.min(Integer.MAX_VALUE, (long) page.offset() + windowSize(page));
  }

  /** One more than the page holds, to learn whether the list goes on. */
  public static int windowSize(PageRequest page) {
    return page.limit() == Integer.MAX_VALUE ? page.limit() : page.limit() + 1;
  }

  /** The page within {@code rows}, which start at the request's cursor. */
  public static <T> Slice<T> of(List<T> rows, PageRequest page, Function<T, Object> cursorOf) {
    var window = rows.subList(Math.min(page.offset(), rows.size()), rows.size());
    return ofWindow(window, page, cursorOf, rows::size);
  }

  /** The page at the start of {@code rows}, for a list that skips and counts by itself. */
  public static <T> Slice<T> ofWindow(
      List<T> rows, PageRequest page, Function<T, Object> cursorOf, LongSupplier count) {
    var total = page.wantsTotal() ? OptionalLong.of(count.getAsLong()) : OptionalLong.empty();
    if (rows.size() <= page.limit()) return new Slice<>(rows, Optional.empty(), total);
    var items = rows.subList(0, page.limit());
    var last = items.get(items.size() - 1);
    return new Slice<>(items, Optional.of(cursorOf.apply(last).toString()), total);
  }

  /** The page of a list that has nothing in it. */
  public static <T> Slice<T> empty(PageRequest page) {
    return of(List.of(), page, item -> item);
  }

  /** The cursor of a list that goes by a number. */
  public static Optional<Long> numberCursor(PageRequest page) {
    return page.cursor().map(Slice::number);
  }

  /** Reads a cursor that is {@code count} numbers with dots between them. */
  public static long[] numbers(String cursor, int count) {
    String[] parts = cursor.split("\\.", -1);
    if (parts.length != count) throw badCursor();
    return Stream.of(parts).mapToLong(Slice::number).toArray();
  }

  /** A time as a part of a cursor. */
  public static long micros(Instant time) {
    return time.getEpochSecond() * 1_000_000 + time.getNano() / 1_000;
  }

  private static long number(String text) {
    try {
      long number = Long.parseLong(text);
      if (number < 0) throw badCursor();
      return number;
    } catch (NumberFormatException notANumber) {
      throw badCursor();
    }
  }

  public static Refusal badCursor() {
    return Refusal.invalid("cursor", "must come from an earlier page of this list");
  }

  /** The same page with its items turned into others, all at once. */
  public <R> Slice<R> as(Function<List<T>, List<R>> convert) {
    return new Slice<>(convert.apply(items), next, total);
  }
}
