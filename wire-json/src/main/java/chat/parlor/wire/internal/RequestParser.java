package chat.parlor.wire.internal;

import chat.parlor.domain.Refusal;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * Turns bytes or text into one JSON object, or into a refusal. Jackson's own messages quote the
 * input, so none is passed on, not even as a cause.
 */
final class RequestParser {
  private static final int MAX_DEPTH = 32;
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final ObjectReader READER =
      JsonMapper.builder(
              JsonFactory.builder()
                  // Names come from strangers, so they get no place in a table that is shared.
                  .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
          .build()
          .reader();

  private RequestParser() {}

  static JsonNode parse(byte[] bytes) {
    var charset = hasUtf16Mark(bytes) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    try {
      return parse(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      throw refusal("The request is not valid " + charset + ". Send it in UTF-8.");
    }
  }

  static JsonNode parse(String text) {
    String json = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    try (JsonParser parser = READER.createParser(json)) {
      return onlyObject(parser);
    } catch (IOException e) {
      throw refusal("The request is not valid JSON.");
    }
  }

  private static JsonNode onlyObject(JsonParser parser) throws IOException {
    try {
      if (parser.nextToken() == null) throw refusal("The request is empty. Send a JSON object.");
      JsonNode root = READER.readTree(parser);
      if (!root.isObject()) {
        String type = root.getNodeType().name().toLowerCase(Locale.ROOT);
        throw refusal("The request is a JSON " + type + ". Send a JSON object.");
      }
      if (hasMore(parser)) throw refusal("Something follows the JSON object. Send only one.");
      return root;
    } catch (StreamConstraintsException e) {
      throw parser.getParsingContext().getNestingDepth() > MAX_DEPTH
          ? refusal("The JSON is nested more than " + MAX_DEPTH + " levels deep.")
          : refusal("A number or a name in the JSON is too long.");
    } catch (MismatchedInputException e) {
      throw refusal("A field appears twice in one JSON object" + place(e) + ".");
    } catch (JsonProcessingException e) {
      throw refusal("The request is not valid JSON" + place(e) + ".");
    }
  }

  private static boolean hasMore(JsonParser parser) throws IOException {
    try {
      return parser.nextToken() != null;
    } catch (JsonProcessingException e) {
      return true;
    }
  }

  // Windows PowerShell saves files this way.
  private static boolean hasUtf16Mark(byte[] bytes) {
    if (bytes.length < 2) return false;
    int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    return mark == 0xFEFF || mark == 0xFFFE;
  }

  private static String place(JsonProcessingException fault) {
    JsonLocation at = fault.getLocation();
    return at == null ? "" : ", near line " + at.getLineNr() + ", column " + at.getColumnNr();
  }

  private static Refusal refusal(String why) {
    return Refusal.of(Refusal.Kind.INVALID, "invalid_json", why);
  }
}
