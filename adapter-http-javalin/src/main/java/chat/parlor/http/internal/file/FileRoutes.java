package chat.parlor.http.internal.file;

import chat.parlor.Actor;
import chat.parlor.application.file.FileLinks;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.SharedFile;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.http.internal.Downloads;
import chat.parlor.http.internal.NativeApi;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.AttachmentJson;
import chat.parlor.wire.internal.MessageJson;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import java.net.URI;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Uploading files, attaching them, and fetching them. */
public final class FileRoutes {
  private final FileLinks links;

  record UploadJson(
      UUID id,
      String uploadUrl,
      Map<String, String> requiredHeaders,
      long expiresIn,
      @Nullable String avatarUrl) {}

  record SharedFileJson(
      @JsonUnwrapped AttachmentJson attachment,
      UUID messageId,
      UUID conversationId,
      UUID senderId,
      Instant createdAt,
      String url,
      long expiresIn) {}

  public FileRoutes(FileLinks links) {
    this.links = links;
  }

  public void addTo(Routes routes, Downloads downloads) {
    routes.post("/uploads", FileRoutes::begin);
    routes.post("/messages/{message_id}/attachments", FileRoutes::add);
    routes.get("/attachments/{attachment_id}", FileRoutes::get);
    routes.get("/conversations/{conversation_id}/attachments", FileRoutes::list);

    routes.open(HandlerType.PUT, "/uploads/{upload_id}/content", this::receive);
    downloads.add(
        "/attachments/{attachment_id}/content",
        request -> links.attachment(attachmentId(request), token(request)));
    downloads.add("/avatars/{key}", request -> links.avatar(request.pathText("key")));
  }

  private static Reply begin(Actor caller, Request request) {
    var body = request.body();
    var file =
        NewUpload.of(body.string("file_name"), body.string("content_type"), body.integer("size"));
    if (body.has("waveform")) file = file.withWaveform(body.smallIntegers("waveform"));
    var ticket = caller.uploads().begin(file);
    return Reply.created(
        new UploadJson(
            ticket.id().value(),
            absolute(request, ticket.url()),
            ticket.requiredHeaders(),
            ticket.expiresIn().toSeconds(),
            ticket.avatarUrl().map(url -> absolute(request, url)).orElse(null)));
  }

  /** Answers as S3 does, so that clients need not know which of the two they talk to. */
  private Reply receive(Request request) {
    var id = new UploadId(request.pathId("upload_id"));
    request.streamBody(bytes -> links.receive(id, token(request), bytes));
    return Reply.empty();
  }

  private static Reply add(Actor caller, Request request) {
    var uploads = request.body().ids("attachment_ids", UploadId::new);
    return Reply.ok(MessageJson.of(caller.attachments().add(request.messageId(), uploads)));
  }

  private static Reply get(Actor caller, Request request) {
    return Reply.ok(json(request, caller.attachments().get(attachmentId(request))));
  }

  private static Reply list(Actor caller, Request request) {
    var page = caller.attachments().list(request.conversationId(), request.query().page());
    return Reply.page(request, page, file -> json(request, file));
  }

  private static SharedFileJson json(Request request, SharedFile file) {
    var message = file.message();
    return new SharedFileJson(
        AttachmentJson.of(file.attachment()),
        message.id().value(),
        message.conversationId().value(),
        message.senderId().value(),
        message.createdAt(),
        absolute(request, file.url()),
        file.expiresIn().toSeconds());
  }

  private static AttachmentId attachmentId(Request request) {
    return new AttachmentId(request.pathId("attachment_id"));
  }

  private static String token(Request request) {
    return request.query().text("token").orElse("");
  }

  private static String absolute(Request request, URI url) {
    return url.isAbsolute() ? url.toString() : request.publicUrl() + NativeApi.BASE + "/" + url;
  }
}
