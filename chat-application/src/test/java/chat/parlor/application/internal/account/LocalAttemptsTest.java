package chat.parlor.application.internal.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class LocalAttemptsTest {
  private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

  private final LocalAttempts attempts = new LocalAttempts();

  @Test
  void whenFullItForgetsWhatWouldLapseFirst() {
    attempts.add("long", 1, Duration.ofDays(1), NOW);
    attempts.add("short", 1, Duration.ofMinutes(1), NOW);
    for (int i = 2; i < LocalAttempts.CAPACITY; i++) {
      attempts.add("k" + i, 1, Duration.ofHours(1), NOW);
    }
    assertThat(attempts.fullUntil("short", 1, NOW)).isPresent();

    attempts.add("one more", 1, Duration.ofHours(1), NOW);

    assertThat(attempts.fullUntil("short", 1, NOW)).isEmpty();
    assertThat(attempts.fullUntil("long", 1, NOW)).contains(NOW.plus(Duration.ofDays(1)));
  }
}
