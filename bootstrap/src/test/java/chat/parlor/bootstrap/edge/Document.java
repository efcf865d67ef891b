package chat.parlor.bootstrap.edge;

import chat.parlor.bootstrap.fixture.Reply;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The OpenAPI document of the native API or of a dialect, as a server serves it. */
record Document(JsonNode root) {
  /** One method of one path, with its references followed. */
  record Route(
      String method,
      String base,
      String path,
      List<JsonNode> parameters,
      JsonNode body,
      boolean isOpen) {
    boolean isNative() {
      return base.equals(Visitor.NATIVE);
    }

    String name() {
      return method + " " + (isNative() ? "" : base) + path;
    }

    boolean isForAdministrators() {
      return path.matches("(/api/v1)?/admin/.*|/auth/users(/\\{user_id})?");
    }

    Reply call(Visitor caller, String target, String json) {
      return caller.under(base).call(method, target, json);
    }
  }

  /** The one whose {@code /openapi.json} follows this prefix. */
  static Document servedTo(Visitor visitor, String prefix) {
    return new Document(visitor.under(prefix).get("/openapi.json").expect(200));
  }

  String base() {
    return root.at("/servers/0/url").asText();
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
                base(),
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
