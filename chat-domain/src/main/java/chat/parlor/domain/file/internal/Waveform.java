package chat.parlor.domain.file.internal;

import chat.parlor.domain.Refusal;
import java.util.List;

/** The points from which a client draws a recording. It may have none. */
public record Waveform(List<Integer> points) {
  private static final int MAX_POINTS = 512;
  private static final int MAX_HEIGHT = 65_535;

  public Waveform {
    points = List.copyOf(points);
    if (points.size() > MAX_POINTS) {
      throw Refusal.invalid("waveform", "must have at most " + MAX_POINTS + " points");
    }
    if (points.stream().anyMatch(point -> point < 0 || point > MAX_HEIGHT)) {
      throw Refusal.invalid("waveform", "must hold numbers from 0 to " + MAX_HEIGHT);
    }
  }
}
