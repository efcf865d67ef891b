package chat.parlor.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Document;
import chat.parlor.dialects.fixture.SharedServer;
import chat.parlor.dialects.fixture.TestServer;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for each dialect, whatever its routes. */
@ExtendWith(SharedServer.class)
class EveryDialectTest {
  private static final String DOCUMENTATION = ".*/(docs(/.*)?|openapi\\.(json|yaml))";

  private final TestServer server;

  EveryDialectTest(TestServer server) {
    this.server = server;
  }

  @ParameterizedTest
  @EnumSource
  void theDocumentHasExactlyTheRoutesThatAreServed(Dialect dialect) {
    var served = new TreeSet<String>();
    for (var entry : server.javalin().unsafe.internalRouter.allHttpHandlers()) {
      HandlerType method = entry.endpoint.method;
      String path = entry.endpoint.path;
      if (method.isHttpMethod()
          && !method.equals(HandlerType.HEAD)
          && path.startsWith(dialect.path() + "/")
          && !path.matches(DOCUMENTATION)) {
        served.add(method + " " + path.substring(dialect.path().length()));
      }
    }
    var document = Document.of(server, dialect);

    assertThat(document.json().at("/servers/0/url").asText()).isEqualTo(dialect.path());
    assertThat(document.operations().keySet()).containsExactlyInAnyOrderElementsOf(served);
    assertThat(document.operations().values())
        .extracting(each -> each.required("operationId"))
        .doesNotHaveDuplicates();
  }

  // A generator takes a field with a default as always present, and makes its callers give it.
  @ParameterizedTest
  @EnumSource
  void noFieldOfABodyDeclaresADefault(Dialect dialect) {
    assertThat(Document.of(server, dialect).json().findValues("properties"))
        .isNotEmpty()
        .allSatisfy(fields -> assertThat(fields.findValues("default")).isEmpty());
  }

  @ParameterizedTest
  @EnumSource
  void aRouteNeedsATokenUnlessTheDocumentSaysOtherwise(Dialect dialect) {
    for (var route : Document.of(server, dialect).operations().entrySet()) {
      String[] parts = route.getKey().replaceAll("\\{\\w+}", "1").split(" ");
      Answer answer = server.stranger(dialect).call(parts[0], parts[1], "");

      assertThat(answer.status() == 401)
          .as(route.getKey())
          .isEqualTo(!route.getValue().has("security"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anUnknownRouteOrAWrongMethodIsAnErrorOfTheDialectsOwnShape(Dialect dialect) {
    var document = Document.of(server, dialect);
    String[] guarded =
        document.operations().entrySet().stream()
            .filter(route -> !route.getValue().has("security") && !route.getKey().contains("{"))
            .findFirst()
            .orElseThrow()
            .getKey()
            .split(" ");
    String path = dialect.path() + guarded[1];

    Answer unknown = server.send(server.request(dialect.path() + "/nothing")).is(404);
    Answer wrong =
        server.send(server.request(path).method("TRACE", BodyPublishers.noBody())).is(405);

    assertThat(wrong.header("Allow")).contains(guarded[0]);
    document.check(guarded[0], path, new Answer(401, unknown.headers(), unknown.body()));
    document.check(guarded[0], path, new Answer(401, wrong.headers(), wrong.body()));
  }

  @ParameterizedTest
  @EnumSource
  void theYamlAndTheJsonAreOneDocumentWhoseReferencesLeadSomewhere(Dialect dialect)
      throws IOException {
    var document = Document.of(server, dialect).json();
    String yaml = server.send(server.request(dialect.path() + "/openapi.yaml")).is(200).body();

    assertThat(new YAMLMapper().readTree(yaml)).isEqualTo(document);
    assertThat(document.findParents("$ref"))
        .isNotEmpty()
        .allSatisfy(
            reference -> {
              assertThat(reference.size()).as("%s", reference).isOne();
              document.requiredAt(reference.get("$ref").asText().substring(1));
            });
  }

  @ParameterizedTest
  @EnumSource
  void allThatTheDocsPageLoadsComesFromUnderThePrefix(Dialect dialect) {
    String page = server.send(server.request(dialect.path() + "/docs")).is(200).body();
    var links = Pattern.compile("(?:src|href|data-document)=\"(?!data:)([^\"]+)\"").matcher(page);

    assertThat(links.results().map(match -> match.group(1)))
        .hasSize(4)
        .allSatisfy(
            file -> {
              assertThat(file).startsWith(dialect.path());
              server.send(server.request(file)).is(200);
            });
  }
}
