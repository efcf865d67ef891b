package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoTest {
  @ParameterizedTest
  @CsvSource({
    "DATA_DIR, ./data",
    "DB_URL, jdbc:postgresql://127.0.0.1:1/chat",
    "REDIS_URL, redis://127.0.0.1:1",
    "S3_BUCKET, chat",
    "SMTP_URL, smtp://127.0.0.1:1",
    "LOCAL_ACCOUNTS, off",
    "REQUIRE_VERIFIED_EMAIL, on"
  })
  void itRefusesWhatWouldReachRealDataOrLockItsAccountsOut(Setting setting, String value) {
    var asVariable = new Arguments(Map.of(setting.variable(), value), "--demo").settings();
    var asFlag = new Arguments(Map.of(), "--demo", setting.flag() + "=" + value).settings();

    assertThatThrownBy(() -> new Demo(asVariable))
        .hasMessageContainingAll(setting.variable(), "--demo");
    assertThatThrownBy(() -> new Demo(asFlag)).hasMessageContainingAll(setting.flag(), "--demo");
  }

  @Test
  void theFlagTakesNoValue() {
    assertThat(new Arguments(Map.of()).isDemo()).isFalse();
    assertThat(new Arguments(Map.of(), "--demo").isDemo()).isTrue();
    assertThatThrownBy(() -> new Arguments(Map.of(), "--demo=false"))
        .isInstanceOf(StartException.class)
        .hasMessageContaining("--demo takes no value");
  }
}
