package chat.parlor.benchmarks;

import java.time.Duration;
import org.HdrHistogram.Histogram;

/** What one stretch of load gave. The latencies are in nanoseconds, one for each message. */
record Round(Histogram latencies, long nanos) {
  long messages() {
    return latencies.getTotalCount();
  }

  double rate() {
    return messages() * 1e9 / nanos;
  }

  double millisAt(double percentile) {
    return latencies.getValueAtPercentile(percentile) / 1e6;
  }

  double medianMillis() {
    return millisAt(50);
  }

  double secondsPerThousand(Duration cpu) {
    return cpu.toNanos() / 1e9 * 1_000 / messages();
  }
}
