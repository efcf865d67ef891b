package chat.parlor.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
  @ParameterizedTest
  @CsvSource({
    "redis://localhost, false, localhost, 6379, 0, '', ''",
    "redis://my_redis:7000/, false, my_redis, 7000, 0, '', ''",
    "rediss://ada:a+b%20%40@cache.example:6380/3, true, cache.example, 6380, 3, ada, 'a+b @'",
    "redis://:a:b/c@d@[::1]:1, false, [::1], 1, 0, '', a:b/c@d",
    "redis://secret@127.0.0.1, false, 127.0.0.1, 6379, 0, '', secret"
  })
  void aUrlIsReadIntoItsParts(
      String url, boolean tls, String host, int port, int database, String user, String password) {
    assertThat(Address.parse(url))
        .isEqualTo(new Address(tls, host, port, database, user, password));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "hunter2",
        "http://:hunter2@localhost",
        "redis://:hunter2",
        "redis://ada:hunter2",
        "redis://:hunter2@",
        "redis://:hunter2%zz@localhost",
        "redis://:hunter2@localhost:0",
        "redis://:hunter2@localhost:65536",
        "redis://:hunter2@localhost/first",
        "redis://localhost?password=hunter2"
      })
  void aBadUrlIsRefusedAndNotQuoted(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RedisBackplane.at(url))
        .withMessageContaining("must be like redis://")
        .withMessageNotContaining("hunter2")
        .withNoCause();
  }

  @Test
  void aBackplaneNamesItsServerAndNoSecret() {
    assertThat(RedisBackplane.at("rediss://ada:hunter2@cache.example/2"))
        .hasToString("Redis at cache.example:6379/2");
  }
}
