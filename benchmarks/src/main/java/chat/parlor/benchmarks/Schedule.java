package chat.parlor.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** How long to warm up and to measure, and how often. */
record Schedule(Duration warmUp, Duration round, int rounds) {
  /** A figure, and what it is held against. */
  record Medians(double figure, double baseline) {}

  /** For timing one call at a time, which leaves a core to the JIT and gives many samples. */
  Schedule halved() {
    return new Schedule(warmUp.dividedBy(2), round.dividedBy(2), rounds);
  }

  /** Measures the two in turn, so that whatever drifts on the machine falls on both. */
  Medians alternate(DoubleSupplier figure, DoubleSupplier baseline) {
    var figures = new ArrayList<Double>();
    var baselines = new ArrayList<Double>();
    for (int i = 0; i < rounds; i++) {
      figures.add(figure.getAsDouble());
      baselines.add(baseline.getAsDouble());
    }
    return new Medians(median(figures), median(baselines));
  }

  static double median(List<Double> values) {
    var sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
