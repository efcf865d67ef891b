package chat.parlor.application.internal;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A page, and the keyset paging that makes one. */
public record Slice<T>(List<T> items, Optional<String> next) implements Page<T> {
  public Slice {
    items = List.copyOf(items);
  }

  /** How many rows to fetch: one more than the page holds, to learn whether the list goes on. */
  public static int fetchSize(PageRequest page) {
    return page.limit() == Integer.MAX_VALUE ? page.limit() : page.limit() + 1;
  }

  /** The page at the start of {@code rows}. */
  public static <T> Slice<T> of(List<T> rows, PageRequest page, Function<T, Object> cursorOf) {
    if (rows.size() <= page.limit()) return new Slice<>(rows, Optional.empty());
    var items = rows.subList(0, page.limit());
    return new Slice<>(items, Optional.of(cursorOf.apply(items.get(items.size() - 1)).toString()));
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
    return new Slice<>(convert.apply(items), next);
  }
}
