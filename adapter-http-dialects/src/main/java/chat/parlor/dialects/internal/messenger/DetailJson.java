package chat.parlor.dialects.internal.messenger;

import chat.parlor.routing.internal.HttpError;
import java.util.Map;
import java.util.stream.Collectors;

/** An error. Messenger has only a sentence, which here names the fields that are at fault. */
record DetailJson(String detail) {
  /** From the core's name of a field to Messenger's, where that is the same on every route. */
  private static final Map<String, String> FIELDS =
      Map.of(
          "display_name", "name",
          "content", "text",
          "client_id", "client_message_id",
          "reply_to_id", "reply_to_message_id",
          "q", "query",
          "content_type", "file_type",
          "size", "file_size",
          "waveform", "waveform_points",
          "attachment_ids", "file_url");

  static DetailJson of(HttpError error) {
    var body = error.body();
    if (!body.fields().isEmpty()) return new DetailJson(faults(body.fields()));
    if (error.status() == 429) {
      return new DetailJson(
          "Rate limit exceeded. Retry in " + error.headers().get("Retry-After") + " seconds.");
    }
    return new DetailJson(
        switch (body.code()) {
          case "twofa_enabled" -> "2FA is already enabled";
          case "upload_not_found" -> "The URL must be the file_url of an upload of your own.";
          default -> body.error().replace("client_id", "client_message_id");
        });
  }

  static int status(HttpError error) {
    return switch (error.body().code()) {
      case "twofa_enabled", "twofa_not_enabled", "twofa_not_set_up" -> 400;
      // A deleted message leaves no stub in Messenger.
      case "message_deleted" -> 404;
      case "file_too_large", "upload_not_found" -> 422;
      case "unsupported" -> 503;
      default -> error.status() == 400 ? 422 : error.status();
    };
  }

  private static String faults(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> FIELDS.getOrDefault(field.getKey(), field.getKey()) + " " + field.getValue())
        .sorted()
        .collect(Collectors.joining("; ", "", "."));
  }
}
