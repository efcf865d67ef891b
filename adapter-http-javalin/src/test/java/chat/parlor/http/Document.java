package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Holds responses to the OpenAPI document. */
final class Document {
  private static final OpenApiInteractionValidator VALIDATOR =
      OpenApiInteractionValidator.createForInlineApiSpecification(yaml())
          .withResolveCombinators(true)
          .build();

  private Document() {}

  static String yaml() {
    try (var in = ParlorHttp.class.getResourceAsStream("openapi.yaml")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void check(String method, String path, Answer answer) {
    var response = SimpleResponse.Builder.status(answer.status());
    answer.headers().map().forEach(response::withHeader);
    if (!answer.body().isEmpty()) response.withBody(answer.body());
    var report = VALIDATOR.validateResponse(path, Request.Method.valueOf(method), response.build());
    assertThat(report.getMessages()).as("%s %s gave %s", method, path, answer).isEmpty();
  }
}
