package chat.parlor.domain.file.internal;

import chat.parlor.domain.Refusal;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The types of file that may be uploaded. A browser runs none of them as a page. */
public enum FileType {
  JPEG("image/jpeg"),
  PNG("image/png"),
  WEBP("image/webp"),
  MP4("video/mp4"),
  WEBM_VIDEO("video/webm"),
  MP3("audio/mpeg"),
  OGG("audio/ogg"),
  WEBM_AUDIO("audio/webm"),
  WAV("audio/wav"),
  PDF("application/pdf"),
  ZIP("application/zip"),
  TEXT("text/plain");

  /** How many of a file's first bytes {@link #matches} wants. */
  public static final int HEAD_BYTES = 4_096;

  /** What browsers and operating systems call the same types. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "image/jpg", "image/jpeg",
          "audio/mp3", "audio/mpeg",
          "audio/x-wav", "audio/wav",
          "audio/wave", "audio/wav",
          "audio/vnd.wave", "audio/wav",
          "application/x-zip-compressed", "application/zip");

  private final String mediaType;

  FileType(String mediaType) {
    this.mediaType = mediaType;
  }

  /** Reads a media type in any case, and drops its parameters. */
  public static FileType parse(String declared) {
    String bare = declared.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    String name = ALIASES.getOrDefault(bare, bare);
    return Stream.of(values())
        .filter(type -> type.mediaType.equals(name))
        .findAny()
        .orElseThrow(() -> Refusal.invalid("content_type", "must be one of " + listed()));
  }

  public String mediaType() {
    return mediaType;
  }

  public boolean isImage() {
    return mediaType.startsWith("image/");
  }

  /** Whether a file that begins with {@code bytes} is of this type. */
  public boolean matches(byte[] bytes) {
    var head = new Head(bytes);
    return switch (this) {
      case JPEG -> head.has(0, "\377\330\377");
      case PNG -> head.has(0, "\211PNG\r\n\032\n");
      case WEBP -> head.has(0, "RIFF") && head.has(8, "WEBP");
      case MP4 -> head.has(4, "ftyp", "styp", "moov") && !head.has(8, "avif", "heic", "mif1");
      // Chrome's recorder writes "matroska" when the codec is H.264.
      case WEBM_VIDEO, WEBM_AUDIO ->
          head.has(0, "\032E\337\243") && head.hasWithin(64, "webm", "matroska");
      case MP3 -> head.has(0, "ID3\2", "ID3\3", "ID3\4") || head.isMpegAudioFrame();
      case OGG -> head.has(0, "OggS\0");
      case WAV -> head.has(0, "RIFF", "RIFX", "RF64") && head.has(8, "WAVE");
      // Readers allow some bytes before the mark, and so some writers put them there.
      case PDF -> head.hasWithin(1_024, "%PDF-");
      case ZIP -> head.has(0, "PK\3\4", "PK\5\6", "PK\7\b");
      case TEXT -> head.isPlainText();
    };
  }

  private static String listed() {
    return Stream.of(values()).map(FileType::mediaType).collect(Collectors.joining(", "));
  }
}
