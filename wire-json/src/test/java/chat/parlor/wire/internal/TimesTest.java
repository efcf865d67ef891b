package chat.parlor.wire.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.domain.Refusal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  @Test
  void writingAgreesWithTheJdkFormatter() {
    var formatter =
        DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'").withZone(ZoneOffset.UTC);
    var random = new Random(1);
    for (int round = 0; round < 5_000; round++) {
      var time =
          Instant.ofEpochSecond(
              random.nextLong(-62_167_219_200L, 253_402_300_800L),
              random.nextInt(1_000_000_000) >> random.nextInt(31));
      assertThat(new String(Times.format(time))).isEqualTo(formatter.format(time));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2026-01-01T10:00:00Z, 2026-01-01T10:00:00Z",
    "2026-01-01t10:00:00.5z, 2026-01-01T10:00:00.500Z",
    "2026-01-01 10:00:00+02:00, 2026-01-01T08:00:00Z",
    "2026-01-01T10:00:00 02:00, 2026-01-01T08:00:00Z",
    "2026-01-01T10:00:00-23:30, 2026-01-02T09:30:00Z",
    "2026-01-01T10:00:00.123456789123Z, 2026-01-01T10:00:00.123456789Z",
    "2016-12-31T23:59:60Z, 2017-01-01T00:00:00Z"
  })
  void everyRfc3339FormIsRead(String text, Instant expected) {
    assertThat(Times.parse("before", text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2026-01-01",
        "2026-01-01T10:00:00",
        "2026-02-30T10:00:00Z",
        "2026-01-01T24:00:00Z",
        "+999999999-01-01T00:00:00Z",
        "1767261600"
      })
  void anythingElseIsRefusedByName(String text) {
    assertThatThrownBy(() -> Times.parse("before", text))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("before must be an RFC 3339 time");
  }
}
