package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class OpenApiTest {
  private final TestServer server;
  private final JsonNode document;

  OpenApiTest(TestServer server) {
    this.server = server;
    document = server.send(server.request("/openapi.json")).is(200).at("");
  }

  @Test
  void theDocumentHasExactlyTheRoutesThatAreServed() {
    var served = new TreeSet<String>();
    for (var entry : server.javalin().unsafe.internalRouter.allHttpHandlers()) {
      HandlerType method = entry.endpoint.method;
      if (method.isHttpMethod()
          && !method.equals(HandlerType.HEAD)
          && entry.endpoint.path.startsWith("/api/v1/")) {
        served.add(method + " " + entry.endpoint.path.substring("/api/v1".length()));
      }
    }
    served.add("GET /ws"); // Another plugin's.

    assertThat(operations().keySet()).containsExactlyInAnyOrderElementsOf(served);
    assertThat(operations().values())
        .extracting(each -> each.required("operationId"))
        .doesNotHaveDuplicates();
  }

  @Test
  void aGeneratorFindsANameForEveryOperationAndEveryObject() {
    var tags = document.get("tags").findValuesAsText("name");
    var named = document.at("/components/schemas").valueStream().toList();

    assertThat(operations().values())
        .allSatisfy(
            operation -> {
              assertThat(operation.get("operationId").asText()).matches("[a-z][A-Za-z]+");
              assertThat(operation.get("tags")).hasSize(1);
              assertThat(operation.at("/tags/0").asText()).isIn(tags);
            });
    assertThat(document.findValues("schema"))
        .noneMatch(schema -> schema.findValue("properties") != null);
    assertThat(named)
        .noneMatch(schema -> schema.path("properties").findValue("properties") != null);
  }

  /** A generated client would refuse an answer with a field of a later release. */
  @Test
  void noSchemaForbidsFurtherFields() {
    assertThat(document.findValues("additionalProperties")).noneMatch(JsonNode::isBoolean);
  }

  @Test
  void aRouteNeedsATokenUnlessTheDocumentSaysOtherwise() {
    operations()
        .forEach(
            (route, operation) -> {
              if (route.equals("GET /ws")) return;
              String[] parts =
                  route.replaceAll("\\{\\w+}", UUID.randomUUID().toString()).split(" ");
              Answer answer = server.anonymous().call(parts[0], parts[1], BodyPublishers.noBody());
              assertThat(answer.status() == 401).as(route).isEqualTo(!operation.has("security"));
            });
  }

  @Test
  void aResponseThatStraysFromTheDocumentIsCaught() {
    Client ada = server.newUser();
    ada.tell(server.newUser(), "hi");
    Answer good = ada.get("/conversations");

    for (String body :
        List.of(
            good.body().replace("\"kind\"", "\"extra\":1,\"kind\""),
            good.body().replace("\"content\"", "\"extra\":1,\"content\""),
            good.body().replace("\"edited_at\":null,", ""),
            good.body().replace("\"content\":\"hi\"", "\"content\":null"))) {
      assertThatThrownBy(
              () ->
                  Document.check(
                      server,
                      "GET",
                      "/api/v1/conversations",
                      new Answer(200, good.headers(), body)))
          .as(body)
          .isInstanceOf(AssertionError.class);
    }
  }

  @Test
  void theYamlAndTheJsonAreOneDocument() throws IOException {
    String yaml = server.send(server.request("/openapi.yaml")).is(200).body();

    assertThat(new YAMLMapper().readTree(yaml)).isEqualTo(document);
  }

  @Test
  void everyReferenceLeadsSomewhereAndStandsAlone() {
    assertThat(document.findParents("$ref"))
        .isNotEmpty()
        .allSatisfy(
            reference -> {
              assertThat(reference.size()).as("%s", reference).isOne();
              document.requiredAt(reference.get("$ref").asText().substring(1));
            });
  }

  // A generator takes a field with a default as always present, and makes its callers give it.
  @Test
  void noFieldOfABodyDeclaresADefault() {
    assertThat(document.findValues("properties"))
        .isNotEmpty()
        .allSatisfy(fields -> assertThat(fields.findValues("default")).isEmpty());
  }

  @Test
  void allThatTheDocsPageLoadsComesFromThisServer() {
    Answer page = server.send(server.request("/docs")).is(200);
    List<String> files =
        Pattern.compile("(?:src|href|data-document)=\"(?!data:)([^\"]+)\"")
            .matcher(page.body())
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'self'");
    assertThat(files)
        .hasSize(4)
        .allSatisfy(
            file -> assertThat(server.send(server.request(file)).is(200).body()).isNotEmpty());
  }

  private Map<String, JsonNode> operations() {
    var operations = new TreeMap<String, JsonNode>();
    for (var path : document.get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        if (method.getKey().equals("parameters")) continue;
        operations.put(
            method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue());
      }
    }
    return operations;
  }
}
