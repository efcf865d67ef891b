package chat.parlor.routing.internal;

import chat.parlor.wire.internal.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** An API's OpenAPI document, put together from one file for each feature. */
public final class OpenApi {
  // Files may share a path or a kind of component, but not one operation or one component.
  private static final int SHARED_LEVELS = 2;
  private static final String SCHEMAS = "#/components/schemas/";

  private static final YAMLMapper YAML =
      YAMLMapper.builder()
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
          .disable(YAMLGenerator.Feature.SPLIT_LINES)
          .enable(YAMLGenerator.Feature.LITERAL_BLOCK_STYLE)
          .build();

  private final Api api;
  private final String folder;
  private final List<String> files;

  /**
   * Reads nothing until the document is asked for.
   *
   * @param folder where the files are on the class path, with a slash at its end
   * @param files their names without {@code .yaml}, in order. One defines the response {@code
   *     TooMany}
   */
  public OpenApi(Api api, String folder, List<String> files) {
    this.api = api;
    this.folder = folder;
    this.files = List.copyOf(files);
  }

  byte[] asJson(String root) {
    return Json.write(document(root));
  }

  byte[] asYaml(String root) {
    try {
      return YAML.writeValueAsBytes(document(root));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The document of a Parlor that lives under the path {@code root}. */
  private ObjectNode document(String root) {
    ObjectNode document = YAML.createObjectNode();
    for (String file : files) merge(read(file), document, SHARED_LEVELS);
    document.set("components", document.remove("components")); // Last, where readers expect them.
    for (JsonNode server : document.path("servers")) {
      ((ObjectNode) server).put("url", root + server.required("url").asText());
    }
    expandNullableReferences(document);
    addRateLimits(document);
    return document;
  }

  private JsonNode read(String file) {
    try {
      return YAML.readTree(Resources.read(folder + file + ".yaml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void merge(JsonNode from, ObjectNode into, int sharedLevels) {
    for (var entry : from.properties()) {
      JsonNode earlier = into.putIfAbsent(entry.getKey(), entry.getValue());
      if (earlier == null || earlier.equals(entry.getValue())) continue;
      if (sharedLevels > 0 && earlier instanceof ObjectNode object) {
        merge(entry.getValue(), object, sharedLevels - 1);
      } else if (sharedLevels > 0 && earlier instanceof ArrayNode list) {
        entry.getValue().forEach(list::add);
      } else {
        throw new IllegalStateException("Two OpenAPI files define " + entry.getKey());
      }
    }
  }

  /** Any route that is counted may answer 429, so no file has to say so. */
  private void addRateLimits(ObjectNode document) {
    var tooMany = YAML.createObjectNode().put("$ref", "#/components/responses/TooMany");
    for (var path : document.required("paths").properties()) {
      for (var method : HandlerType.commonHttp()) {
        JsonNode operation = path.getValue().path(method.name().toLowerCase(Locale.ROOT));
        if (operation.get("responses") instanceof ObjectNode responses
            && api.limit(method.name() + " " + path.getKey()).isPresent()) {
          responses.putIfAbsent("429", tooMany);
        }
      }
    }
  }

  /**
   * OpenAPI 3.0 ignores what stands beside a reference, so such a schema is copied in. The copy of
   * an object gets a name, or a generator would make another type of it at each place.
   */
  private static void expandNullableReferences(ObjectNode document) {
    for (JsonNode reference : document.findParents("$ref")) {
      if (!reference.has("nullable")) continue;
      String pointer = reference.get("$ref").asText();
      var schema = (ObjectNode) document.requiredAt(pointer.substring(1));
      var place = (ObjectNode) reference;
      if (schema.has("properties")) {
        String name = "Nullable" + pointer.substring(SCHEMAS.length());
        // Shallow, so that references within it are mended with the original's.
        var copy = document.withObject("/components/schemas").putObject(name);
        copy.put("nullable", true).setAll(schema);
        place.removeAll().put("$ref", SCHEMAS + name);
      } else {
        place.remove("$ref");
        schema.properties().forEach(each -> place.putIfAbsent(each.getKey(), each.getValue()));
      }
    }
  }
}
