package chat.parlor.application.internal.file;

import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Makes the URLs of files, the store's if it has any and else Parlor's own, and reads them back.
 */
final class Urls {
  static final Duration LIFE = Duration.ofMinutes(15);

  private static final Pattern AVATAR = Pattern.compile("(?:^|/)avatars/([\\w-]{43})$");
  private static final Pattern UPLOAD =
      Pattern.compile("/(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})/\\w+$");

  private final Shelves shelves;
  private final Tokens tokens;

  Urls(Shelves shelves, Tokens tokens) {
    this.shelves = shelves;
    this.tokens = tokens;
  }

  static String pathOf(UploadId id) {
    return "uploads/" + id + "/content";
  }

  static String pathOf(AttachmentId id) {
    return "attachments/" + id + "/content";
  }

  static URI avatar(String key) {
    return URI.create("avatars/" + key);
  }

  static boolean isAvatarKey(String text) {
    return avatarKeyIn("avatars/" + text).equals(Optional.of(text));
  }

  /** The host is not looked at, so that avatars outlast a move of the server. */
  static Optional<String> avatarKeyIn(String url) {
    return find(AVATAR, url);
  }

  static Optional<UploadId> uploadIdIn(String url) {
    return find(UPLOAD, url).map(UUID::fromString).map(UploadId::new);
  }

  /**
   * Has a browser save the file. The name is given twice, as in RFC 6266: plainly, then exactly.
   */
  static String disposition(String fileName) {
    String plain = fileName.replaceAll("[^A-Za-z0-9 ._()-]", "_");
    String exact =
        URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
    return "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + exact;
  }

  URI toWrite(Upload upload) {
    var staging = Intake.staging(upload.id());
    return shelves
        .presigner()
        .map(store -> store.uploadUrl(staging, upload.contentType(), upload.size(), LIFE))
        .orElseGet(() -> signed(pathOf(upload.id())));
  }

  URI toRead(AttachmentId id, Upload upload) {
    return shelves
        .presigner()
        .map(
            store ->
                store.downloadUrl(
                    Shelves.sealed(upload),
                    upload.contentType(),
                    disposition(upload.fileName()),
                    LIFE))
        .orElseGet(() -> signed(pathOf(id)));
  }

  private URI signed(String path) {
    return URI.create(path + "?token=" + tokens.sign(path, LIFE));
  }

  private static Optional<String> find(Pattern pattern, String url) {
    var match = pattern.matcher(url.split("[?#]", 2)[0]);
    return match.find() ? Optional.of(match.group(1)) : Optional.empty();
  }
}
