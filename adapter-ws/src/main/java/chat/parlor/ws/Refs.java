package chat.parlor.ws;

import chat.parlor.domain.Refusal;
import chat.parlor.wire.internal.RequestObject;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads the {@code ref} of a frame, in a form that is written back as it came. */
final class Refs {
  private static final String REF = "ref";
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private Refs() {}

  /** The ref of {@code frame}, which was read from {@code text}. */
  static @Nullable Object of(RequestObject frame, String text) {
    try {
      return frame.optionalStringOrInteger(REF).orElse(null);
    } catch (Refusal neither) {
      return digits(text);
    }
  }

  /** A fraction or a huge number keeps its own spelling, which parsing would round. */
  private static RawValue digits(String text) {
    try (JsonParser parser = JSON.createParser(text.substring(text.indexOf('{')))) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean isRef = parser.currentName().equals(REF);
        if (parser.nextToken().isNumeric() && isRef) return new RawValue(parser.getText());
        parser.skipChildren();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw Refusal.invalid(REF, "must be a string or a number");
  }
}
