package chat.parlor.bootstrap.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import chat.parlor.bootstrap.fixture.Json;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LogEncoderTest {
  private static final String EVERY_CHARACTER =
      IntStream.rangeClosed(0, Character.MAX_VALUE)
          .mapToObj(Character::toString)
          .collect(Collectors.joining());
  private static final String UNSAFE = "[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]";

  @Test
  void anyTextComesBackFromOneLineOfJson() {
    String line = encode(LogFormat.JSON, "chat.parlor", EVERY_CHARACTER);

    assertThat(line).endsWith("}\n");
    assertThat(line.strip()).doesNotContainPattern(UNSAFE);
    assertThat(Json.parse(line).get("message").asText()).isEqualTo("Got " + EVERY_CHARACTER);
    assertThat(Json.parse(line).get("stack_trace").asText())
        .contains("Caused by: java.lang.IllegalArgumentException: " + EVERY_CHARACTER);
  }

  @Test
  void noTextBeginsALineOfThePlainLog() {
    String entry = encode(LogFormat.PLAIN, "chat.parlor", EVERY_CHARACTER + "\n\tat forged");

    assertThat(entry.strip().replace("\n\t", "")).doesNotContainPattern(UNSAFE);
    assertThat(entry).contains("\\n\\u0009at forged").doesNotContain("\tat forged");
  }

  @ParameterizedTest
  @EnumSource
  void theWebServersOwnEntriesLoseTheirArgumentsAndTheirExceptionsWords(LogFormat format) {
    for (String logger : new String[] {"org.eclipse.jetty.server.Response", "io.javalin.Javalin"}) {
      assertThat(encode(format, logger, "/ws?token=secret"))
          .contains("Got {}", "IllegalStateException", "Suppressed: ", "LogEncoderTest.encode")
          .doesNotContain("secret");
    }
  }

  private static String encode(LogFormat format, String logger, String text) {
    var failure = new IllegalStateException(text, new IllegalArgumentException(text));
    failure.addSuppressed(new ArithmeticException(text));
    var source = new LoggerContext().getLogger(logger);
    var event = new LoggingEvent("", source, Level.WARN, "Got {}", failure, new Object[] {text});
    event.setMDCPropertyMap(Map.of());
    return new String(new LogEncoder(format).encode(event), UTF_8);
  }
}
