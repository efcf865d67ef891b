package chat.parlor.wire.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import chat.parlor.domain.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestObjectTest {
  @Test
  void fieldsAreReadByTypeAndUnknownOnesAreIgnored() {
    var id = UUID.randomUUID();
    var request =
        RequestObject.parse(
            "{\"s\":\" é \",\"n\":9007199254740993,\"b\":false,\"nil\":null,\"x\":[1e999,{}],\"id\":\"%s\"}"
                .formatted(id.toString().toUpperCase(Locale.ROOT)));

    assertThat(request.string("s")).isEqualTo(" é ");
    assertThat(request.integer("n")).isEqualTo(9007199254740993L);
    assertThat(request.flag("b")).isFalse();
    assertThat(request.id("id")).isEqualTo(id);
    assertThat(request.optionalString("nil")).isEmpty();
    assertThat(request.optionalStringOrInteger("n")).contains(9007199254740993L);
    assertThat(request.optionalStringOrInteger("s")).contains(" é ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                      | is empty
      '  '                    | is empty
      null                    | is a JSON null
      [1]                     | is a JSON array
      "secret"                | is a JSON string
      {"a":1} secret          | Something follows
      {"a":1}{"secret":2}     | Something follows
      {"a":secret}            | not valid JSON, near line 1
      {"a":"secret            | not valid JSON
      content=secret          | not valid JSON
      {"secret":1,"secret":2} | appears twice
      """)
  void whatIsNotOneObjectIsRefusedWithItsCauseAndNeverQuoted(String text, String cause) {
    var refusal = refusal(() -> RequestObject.parse(text));

    assertThat(refusal.code()).isEqualTo("invalid_json");
    assertThat(refusal).hasMessageContaining(cause).hasMessageNotContaining("secret").hasNoCause();
  }

  @Test
  void nestingMayBe32DeepAndNoMore() {
    assertThat(RequestObject.parse(nested(32)).has("a")).isTrue();
    assertThat(refusal(() -> RequestObject.parse(nested(33)))).hasMessageContaining("32 levels");
    assertThat(refusal(() -> RequestObject.parse(nested(100_000))))
        .hasMessageContaining("32 levels");
  }

  @Test
  void anEndlessNumberIsRefused() {
    assertThat(refusal(() -> RequestObject.parse("{\"a\":" + "9".repeat(5_000) + "}")))
        .hasMessageContaining("too long");
  }

  @Test
  void aByteOrderMarkIsAccepted() {
    for (var charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(RequestObject.parse("\uFEFF{\"a\":\"é😀\"}".getBytes(charset)).string("a"))
          .isEqualTo("é😀");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"é", "\u00C0\u0080", "\u00ED\u00A0\u0080"})
  void bytesThatAreNotUtf8AreRefused(String bytes) {
    assertThat(
            refusal(() -> RequestObject.parse(("{\"a\":\"" + bytes + "\"}").getBytes(ISO_8859_1))))
        .hasMessageContaining("not valid UTF-8");
  }

  @Test
  void anEscapedHalfOfAPairIsLeftForTheCoreToRefuse() {
    assertThat(RequestObject.parse("{\"a\":\"\\ud83d!\"}".getBytes(UTF_8)).string("a"))
        .isEqualTo("\ud83d!");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      string  | 7                                      | must be a string
      string  | ["a"]                                  | must be a string
      string  | null                                   | is required
      integer | "7"                                    | must be a whole number
      integer | 1.5                                    | must be a whole number
      integer | 9223372036854775808                    | is out of range
      boolean | "true"                                 | must be true or false
      boolean | 0                                      | must be true or false
      either  | {}                                     | must be a string or a whole number
      id      | "1-1-1-1-1"                            | must be a UUID
      id      | "+1234567-1234-1234-1234-123456789abc" | must be a UUID
      id      | "１1234567-1234-1234-1234-123456789abc" | must be a UUID
      id      | "0123456-71234-1234-1234-123456789abc" | must be a UUID
      """)
  void aValueIsNeverCoerced(String type, String value, String why) {
    var request = RequestObject.parse("{\"f\":" + value + "}");
    Map<String, Consumer<String>> readers =
        Map.of(
            "string",
            request::string,
            "integer",
            request::integer,
            "boolean",
            request::flag,
            "either",
            request::optionalStringOrInteger,
            "id",
            request::id);

    assertThat(refusal(() -> readers.get(type).accept("f")).fields().get("f")).startsWith(why);
  }

  private static String nested(int depth) {
    return "{\"a\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";
  }

  private static Refusal refusal(Runnable read) {
    return catchThrowableOfType(Refusal.class, read::run);
  }
}
