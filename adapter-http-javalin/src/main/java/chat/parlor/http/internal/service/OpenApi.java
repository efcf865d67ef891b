package chat.parlor.http.internal.service;

import chat.parlor.http.internal.RouteLimits;
import chat.parlor.wire.Json;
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

/** The OpenAPI document, put together from one file for each feature. */
final class OpenApi {
  /** The files in the {@code openapi} folder, in the order in which the document has them. */
  private static final List<String> FILES =
      """
      base
      account
      credential
      session
      second-factor
      profile
      user
      contact
      room
      member
      invitation
      invite-link
      message
      reaction
      pin
      file
      conversation
      own-view
      inbox
      notification
      search
      admin
      service
      """
          .lines()
          .toList();

  // Files may share a path or a kind of component, but not one operation or one component.
  private static final int SHARED_LEVELS = 2;

  private static final YAMLMapper YAML =
      YAMLMapper.builder()
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
          .disable(YAMLGenerator.Feature.SPLIT_LINES)
          .enable(YAMLGenerator.Feature.LITERAL_BLOCK_STYLE)
          .build();

  private OpenApi() {}

  static byte[] asJson() {
    return Json.write(document());
  }

  static byte[] asYaml() {
    try {
      return YAML.writeValueAsBytes(document());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ObjectNode document() {
    ObjectNode document = YAML.createObjectNode();
    for (String file : FILES) merge(read(file), document, SHARED_LEVELS);
    document.set("components", document.remove("components")); // Last, where readers expect them.
    expandNullableReferences(document);
    addRateLimits(document);
    return document;
  }

  private static JsonNode read(String file) {
    try {
      return YAML.readTree(Resources.own("openapi/" + file + ".yaml"));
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
  private static void addRateLimits(ObjectNode document) {
    var tooMany = YAML.createObjectNode().put("$ref", "#/components/responses/TooMany");
    for (var path : document.required("paths").properties()) {
      for (var method : HandlerType.commonHttp()) {
        JsonNode operation = path.getValue().path(method.name().toLowerCase(Locale.ROOT));
        if (operation.get("responses") instanceof ObjectNode responses
            && RouteLimits.of(method, path.getKey()).isPresent()) {
          responses.putIfAbsent("429", tooMany);
        }
      }
    }
  }

  /** OpenAPI 3.0 ignores what stands beside a reference, so such a schema is copied in. */
  private static void expandNullableReferences(ObjectNode document) {
    for (JsonNode reference : document.findParents("$ref")) {
      if (!reference.has("nullable")) continue;
      JsonNode schema = document.requiredAt(reference.get("$ref").asText().substring(1));
      var place = ((ObjectNode) reference).<ObjectNode>without("$ref");
      schema.properties().forEach(each -> place.putIfAbsent(each.getKey(), each.getValue()));
    }
  }
}
