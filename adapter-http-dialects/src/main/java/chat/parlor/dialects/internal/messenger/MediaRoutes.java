package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.SharedFile;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Uploading files and attaching them. Their bytes go through the native API, or to the bucket. */
final class MediaRoutes {
  private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z0-9]{1,10}$");

  record UploadJson(
      String uploadUrl,
      String fileUrl,
      String objectKey,
      long expiresIn,
      Map<String, String> requiredHeaders) {}

  record FileJson(long id, long messageId, String fileUrl, String fileType, long fileSize) {
    static FileJson of(Request request, SharedFile shared) {
      var file = shared.attachment();
      return new FileJson(
          file.number(),
          shared.message().number(),
          absolute(request, shared.url()),
          file.contentType(),
          file.size());
    }
  }

  record AttachedJson(@JsonUnwrapped FileJson file, @Nullable List<Integer> waveformPoints) {}

  record ListedJson(
      @JsonUnwrapped FileJson file, long senderId, String messageType, Instant messageCreatedAt) {}

  private MediaRoutes() {}

  static void addTo(Routes routes) {
    routes.post("/api/v1/media/upload-url", MediaRoutes::begin);
    routes.post("/api/v1/media/attachments", MediaRoutes::attach);
    routes.get("/api/v1/media/chats/{chat_id}/attachments", MediaRoutes::list);
  }

  private static Reply begin(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(
        () -> body.string("file_name"),
        () -> body.string("file_type"),
        () -> body.integer("file_size"));
    String name = body.string("file_name");
    var ticket =
        caller
            .uploads()
            .begin(NewUpload.of(name, body.string("file_type"), body.integer("file_size")));
    String uploadUrl = absolute(request, ticket.url());
    var extension = EXTENSION.matcher(name);
    return Reply.ok(
        new UploadJson(
            uploadUrl,
            // Clients set an image's file_url as an avatar too, and the core knows it by either.
            ticket
                .avatarUrl()
                .map(url -> absolute(request, url))
                .orElse(uploadUrl.replaceFirst("\\?.*", "")),
            "uploads/" + ticket.id() + (extension.find() ? extension.group() : ""),
            ticket.expiresIn().toSeconds(),
            ticket.requiredHeaders()));
  }

  private static Reply attach(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(
        () -> body.integer("message_id"),
        () -> body.string("file_url"),
        () -> body.string("file_type"),
        () -> body.integer("file_size"),
        () -> waveform(body));
    var message = caller.numbers().message(body.integer("message_id"));
    var upload = caller.uploads().idAt(body.string("file_url"));
    caller.uploads().confirm(upload, body.string("file_type"), body.integer("file_size"));
    var files = caller.attachments().add(message, upload, waveform(body)).attachments();
    var added = files.get(files.size() - 1);
    return Reply.ok(
        new AttachedJson(
            FileJson.of(request, caller.attachments().get(added.id())),
            added.waveform().isEmpty() ? null : added.waveform()));
  }

  private static List<Integer> waveform(RequestObject body) {
    return body.has("waveform_points") ? body.smallIntegers("waveform_points") : List.of();
  }

  private static Reply list(Actor caller, Request request) {
    int limit = Paging.limit(request, 100);
    String before = Paging.beforeId(request).orElse(Long.MAX_VALUE).toString();
    var chat = Lookups.chat(caller, request);
    var files =
        Paging.first(
            limit,
            page -> caller.attachments().list(chat, page.after(page.cursor().orElse(before))));
    var numbers = MessageNumbers.of(caller, files.stream().map(SharedFile::message).toList());
    return Reply.ok(
        files.stream()
            .map(
                file ->
                    new ListedJson(
                        FileJson.of(request, file),
                        numbers.sender(file.message()),
                        Choices.name(file.message().contentType()),
                        file.message().createdAt()))
            .toList());
  }

  private static String absolute(Request request, URI url) {
    return url.isAbsolute() ? url.toString() : request.publicUrl() + "/api/v1/" + url;
  }
}
