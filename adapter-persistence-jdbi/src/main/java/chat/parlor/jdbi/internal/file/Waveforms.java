package chat.parlor.jdbi.internal.file;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A waveform as a column: its points, with commas between them. */
final class Waveforms {
  private Waveforms() {}

  static String write(List<Integer> points) {
    return points.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  static List<Integer> read(String column) {
    return column.isEmpty()
        ? List.of()
        : Stream.of(column.split(",", -1)).map(Integer::valueOf).toList();
  }
}
