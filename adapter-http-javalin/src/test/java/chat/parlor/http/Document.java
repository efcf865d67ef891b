package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;

/** Holds responses to the OpenAPI document. A field that it does not list is a fault. */
final class Document {
  private static OpenApiInteractionValidator validator;

  private Document() {}

  /** Every server has the same document, and making a validator of it is slow. */
  private static synchronized OpenApiInteractionValidator validator(TestServer server) {
    if (validator == null) {
      String yaml = server.send(server.request("/openapi.yaml")).is(200).body();
      validator =
          OpenApiInteractionValidator.createForInlineApiSpecification(yaml)
              .withResolveCombinators(true)
              .build();
    }
    return validator;
  }

  static void check(TestServer server, String method, String path, Answer answer) {
    var response = SimpleResponse.Builder.status(answer.status());
    answer.headers().map().forEach(response::withHeader);
    if (!answer.body().isEmpty()) response.withBody(answer.body());
    var report =
        validator(server).validateResponse(path, Request.Method.valueOf(method), response.build());
    assertThat(report.getMessages()).as("%s %s gave %s", method, path, answer).isEmpty();
  }
}
