package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A response, with the assertions that most tests make of one. Places in it are JSON pointers. */
record Answer(int status, HttpHeaders headers, String body) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern NEXT = Pattern.compile("</api/v1(/[^>]+)>; rel=\"next\"");

  Answer is(int expected) {
    assertThat(status).as(body).isEqualTo(expected);
    return this;
  }

  Answer isRefused(int expected, String code) {
    assertThat(is(expected).text("/code")).as(body).isEqualTo(code);
    assertThat(header("Content-Type")).isEqualTo("application/json");
    return this;
  }

  Answer faults(String... fields) {
    assertThat(isRefused(400, "invalid_input").at("/fields").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(fields);
    return this;
  }

  /** Asserts a value by its text, so that {@code null} stands for JSON's. */
  Answer has(String pointer, Object expected) {
    assertThat(text(pointer)).as("%s in %s", pointer, body).isEqualTo(String.valueOf(expected));
    return this;
  }

  JsonNode at(String pointer) {
    try {
      return JSON.readTree(body).requiredAt(pointer);
    } catch (IOException e) {
      throw new AssertionError(body, e);
    }
  }

  String text(String pointer) {
    return at(pointer).asText();
  }

  /** One field of each item of a list. */
  List<String> each(String pointer) {
    return is(200).at("").valueStream().map(item -> item.requiredAt(pointer).asText()).toList();
  }

  /** Asserts a value by its JSON, written with single quotes. */
  Answer hasJson(String pointer, String expected) {
    assertThat(at(pointer).toString())
        .as("%s in %s", pointer, body)
        .isEqualTo(expected.replace('\'', '"'));
    return this;
  }

  String header(String name) {
    return headers.firstValue(name).orElse(null);
  }

  Optional<String> next() {
    return headers
        .firstValue("Link")
        .map(
            link -> {
              assertThat(link).matches(NEXT);
              return NEXT.matcher(link).replaceFirst("$1");
            });
  }
}
