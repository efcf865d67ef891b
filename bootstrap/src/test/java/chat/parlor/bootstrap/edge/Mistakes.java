package chat.parlor.bootstrap.edge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Wrong values for a schema. Each field gets a wrong type, an oversized value, U+0000 if it is
 * text, and in the native API a few more that the seed picks. With {@code -Dparlor.long=true} it
 * gets them all.
 */
final class Mistakes {
  private static final boolean ALL = Boolean.getBoolean("parlor.long");
  private static final List<String> JSON =
      List.of(
          "null",
          "true",
          "0",
          "-1",
          "1.5",
          "2147483647",
          "2147483648",
          "9223372036854775807",
          "-9223372036854775808",
          "1e999",
          "[]",
          "{}",
          "[null]",
          "[[7]]",
          "{\"a\":null}",
          "\"\"",
          "\" \"",
          "\"\\ud83d\"",
          "\"%_\\\\'\"",
          "\"a\\r\\nb@example.com\"",
          "\"\\u0130\\u00df\\ufdfa\"",
          "\"00000000-0000-0000-0000-000000000000\"",
          "\"0000-01-01T00:00:00+18:00\"",
          "\"9999-12-31T23:59:60-18:00\"",
          "\"+1000000000-01-01T00:00:00Z\"");
  private static final List<String> IN_URL =
      List.of(
          "%20",
          "-1",
          "0",
          "1.5",
          "2147483648",
          "9223372036854775807",
          "null",
          "%FF",
          "%ED%A0%BD",
          "%25_%5C'",
          ",",
          "%EF%B7%BA".repeat(99),
          "00000000-0000-0000-0000-000000000000",
          "0000-01-01T00:00:00Z",
          "9999-12-31T23:59:59Z",
          "9223372036854775807.9223372036854775807",
          "9223372036854775807.9223372036854775807.9223372036854775807");
  private static final List<String> BODIES =
      List.of(
          "",
          "null",
          "[]",
          "7",
          "{",
          "{}",
          "{}{}",
          "[".repeat(5_000),
          "{\"a\":1,\"a\":2}",
          " ".repeat((1 << 20) + 1));

  private final Document document;
  private final Scene scene;
  private final Random random;

  Mistakes(Document document, Scene scene, long seed) {
    this.document = document;
    this.scene = scene;
    random = new Random(seed);
  }

  /** Copies of a good object, each with one field missing or wrong, at any depth. */
  List<ObjectNode> objects(ObjectNode good, Map<String, JsonNode> fields) {
    var wrong = new ArrayList<ObjectNode>();
    fields.forEach(
        (name, schema) -> {
          if (good.has(name)) wrong.add(good.deepCopy().without(name));
          values(name, schema)
              .forEach(json -> wrong.add(good.deepCopy().putRawValue(name, new RawValue(json))));
        });
    return wrong;
  }

  /** Percent-encoded values for a parameter of the path or the query. */
  List<String> parameters() {
    return Stream.concat(Stream.of("x", "a%00", "9".repeat(4_000)), pick(IN_URL)).toList();
  }

  /** Bodies that are not the object that they should be. */
  List<String> bodies() {
    return pick(BODIES).toList();
  }

  private List<String> values(String name, JsonNode schema) {
    Stream<String> own =
        switch (schema.path("type").asText()) {
          case "integer", "number" ->
              Stream.of(
                  "\"7\"", "9".repeat(40), schema.path("maximum").asText("9223372036854775807"));
          case "boolean" -> Stream.of("\"true\"");
          case "array" -> arrays(name, schema);
          case "object" ->
              Stream.concat(
                  Stream.of("[]"),
                  objects(scene.body(schema), document.fields(schema)).stream()
                      .map(JsonNode::toString));
          default ->
              Stream.of(
                  "7",
                  "\"a\\u0000\"",
                  emoji(schema.path("maxLength").asInt(20_000) + 1),
                  emoji(schema.path("maxLength").asInt(255)));
        };
    return Stream.concat(own, pick(JSON)).toList();
  }

  private Stream<String> arrays(String name, JsonNode schema) {
    String item = scene.value(name, schema).get(0).toString();
    String tooMany =
        String.join(",", Collections.nCopies(schema.path("maxItems").asInt(2_000) + 1, item));
    var items = values(name, document.resolve(schema.path("items"))).stream();
    return Stream.concat(
        Stream.of(item), Stream.concat(Stream.of(tooMany), items).map(text -> "[" + text + "]"));
  }

  private static String emoji(int length) {
    return "\"" + "😀".repeat(length) + "\"";
  }

  private Stream<String> pick(List<String> pool) {
    var shuffled = new ArrayList<>(pool);
    Collections.shuffle(shuffled, random);
    int picks = document.base().equals(Visitor.NATIVE) ? 2 : 0;
    return shuffled.stream().limit(ALL ? pool.size() : picks);
  }
}
