package chat.parlor.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RowTest {
  @Test
  void aRowShowsBothFiguresAndTheirRatio() {
    assertThat(compared(4_800, 12_000, Goal.ratioAtLeast(0.35)))
        .isEqualTo(
            "| Rooms | H2 | 4,800 messages/s | 12,000 messages/s (relay) | 0.40 | ratio at least 0.35 | met |");
  }

  @Test
  void roundingDoesNotTurnAMissIntoASuccess() {
    assertThat(compared(3_499, 10_000, Goal.ratioAtLeast(0.35))).contains("| 0.35 |", "missed");
    assertThat(compared(2_001, 1_000, Goal.ratioAtMost(2))).contains("| 2.00 |", "missed");
  }

  @Test
  void latencyIsJudgedByTheDifference() {
    assertThat(compared(3.25, 0.25, Goal.withinMillis(3))).endsWith("| met |");
    assertThat(compared(13.5, 10, Goal.withinMillis(3))).contains("missed");
  }

  @Test
  void theLimitItselfIsAtMostButNotUnder() {
    assertThat(
            Row.alone("Idle", Database.H2, Unit.KIB, 30_720, Goal.atMost(30_720, Unit.KIB))
                .markdown())
        .isEqualTo("| Idle | H2 | 30 KiB |  |  | at most 30 KiB | met |");
    assertThat(
            Row.alone("Start", Database.H2, Unit.SECONDS, 3, Goal.under(3, Unit.SECONDS))
                .markdown())
        .contains("missed");
  }

  private static String compared(double figure, double baseline, Goal goal) {
    var medians = new Schedule.Medians(figure, baseline);
    return Row.compared("Rooms", Database.H2, Unit.MESSAGES_A_SECOND, medians, "relay", goal)
        .markdown();
  }
}
