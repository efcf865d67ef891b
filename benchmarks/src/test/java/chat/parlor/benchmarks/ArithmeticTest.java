package chat.parlor.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  @Test
  void roundsAlternateAndEachSideGetsItsOwnMedian() {
    var results = List.of(9.0, 20.0, 1.0, 90.0, 2.0, 10.0).iterator();

    var medians =
        new Schedule(Duration.ZERO, Duration.ZERO, 3).alternate(results::next, results::next);

    assertThat(medians).isEqualTo(new Schedule.Medians(2, 20));
  }

  @Test
  void theMedianOfAnEvenNumberLiesBetweenTheMiddleTwo() {
    assertThat(Schedule.median(List.of(8.0, 1.0, 2.0, 4.0))).isEqualTo(3);
  }

  @Test
  void driftHoldsTheLastThirdAgainstTheFirst() {
    var samples = List.of(1.0, 3.0, 2.0, 50.0, 50.0, 50.0, 50.0, 6.0, 4.0, 5.0);

    assertThat(Soak.drift(samples)).isEqualTo(new Schedule.Medians(5, 2));
  }

  @Test
  void aRoundGivesItsRateAndItsCpuForAThousandMessages() {
    var latencies = new Histogram(3);
    latencies.recordValueWithCount(1_000, 4_000);
    var round = new Round(latencies, Duration.ofSeconds(2).toNanos());

    assertThat(round.rate()).isEqualTo(2_000);
    assertThat(round.secondsPerThousand(Duration.ofSeconds(1))).isEqualTo(0.25);
    assertThat(round.medianMillis()).isEqualTo(0.001);
  }
}
