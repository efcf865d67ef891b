package chat.parlor.bootstrap.edge;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The OpenAPI document as a server serves it. */
record Document(JsonNode root) {
  /** One method of one path, with its references followed. */
  record Route(
      String method, String path, List<JsonNode> parameters, JsonNode body, boolean isOpen) {
    String name() {
      return method + " " + path;
    }

    boolean isForAdministrators() {
      return path.startsWith("/admin");
    }
  }

  static Document servedTo(Visitor visitor) {
    return new Document(
        visitor
            .send(HttpRequest.newBuilder(visitor.server().resolve("/openapi.json")))
            .expect(200));
  }

  List<Route> routes() {
    var routes = new ArrayList<Route>();
    for (var path : root.get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        JsonNode operation = method.getValue();
        if (!operation.has("responses")) continue;
        routes.add(
            new Route(
                method.getKey().toUpperCase(Locale.ROOT),
                path.getKey(),
                Stream.of(path.getValue(), operation)
                    .flatMap(owner -> owner.path("parameters").valueStream())
                    .map(this::resolve)
                    .toList(),
                resolve(
                    resolve(operation.path("requestBody")).at("/content/application~1json/schema")),
                operation.has("security") && operation.get("security").isEmpty()));
      }
    }
    return routes;
  }

  /** A schema's fields by name, those of the schemas that it is made of included. */
  Map<String, JsonNode> fields(JsonNode schema) {
    var fields = new LinkedHashMap<String, JsonNode>();
    Stream.of("allOf", "anyOf", "oneOf")
        .flatMap(kind -> schema.path(kind).valueStream())
        .forEach(part -> fields.putAll(fields(resolve(part))));
    schema.path("properties").forEachEntry((name, field) -> fields.put(name, resolve(field)));
    return fields;
  }

  JsonNode resolve(JsonNode node) {
    return node.has("$ref")
        ? resolve(root.requiredAt(node.get("$ref").asText().substring(1)))
        : node;
  }
}
