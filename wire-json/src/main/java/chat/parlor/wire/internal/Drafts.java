package chat.parlor.wire.internal;

import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.MessageId;
import java.util.List;
import java.util.function.Function;

/** Reads a message to send, which is the same in a request body and in a frame. */
public final class Drafts {
  private static final List<ContentType> TYPES = List.of(ContentType.values());

  private Drafts() {}

  public static Draft read(RequestObject request, Target target) {
    // Whether such a message needs text is for the core to say.
    Function<String, String> content =
        request.has("content_type") || request.has("attachment_ids")
            ? field -> request.optionalString(field).orElse("")
            : request::string;
    return Form.of(request, Draft.of(target, ""))
        .required("content", content, (blank, text) -> Draft.of(target, text))
        .optional("content_type", field -> request.choice(field, TYPES), Draft::withContentType)
        .optional(
            "attachment_ids", field -> request.ids(field, UploadId::new), Draft::withAttachments)
        .optional("reply_to_id", field -> new MessageId(request.id(field)), Draft::withReplyTo)
        .optional("client_id", request::string, Draft::withClientId)
        .result();
  }
}
