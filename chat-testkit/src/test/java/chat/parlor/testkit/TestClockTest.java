package chat.parlor.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class TestClockTest {
  private final TestClock clock = TestClock.at(Instant.EPOCH);

  @Test
  void itMovesOnlyAsItIsTold() {
    assertThat(clock.instant()).isEqualTo(Instant.EPOCH);
    assertThat(clock.advance(Duration.ofSeconds(5))).isEqualTo(Instant.ofEpochSecond(5));
    clock.advance(Duration.ofSeconds(-2));
    assertThat(clock.instant()).isEqualTo(Instant.ofEpochSecond(3));
    clock.set(Instant.EPOCH);
    assertThat(clock.millis()).isZero();
  }

  @Test
  void aViewInAnotherZoneMovesWithIt() {
    var view = clock.withZone(ZoneOffset.ofHours(2));

    var now = clock.advance(Duration.ofDays(1));

    assertThat(view.instant()).isEqualTo(now);
    assertThat(view.getZone()).isEqualTo(ZoneOffset.ofHours(2));
  }
}
