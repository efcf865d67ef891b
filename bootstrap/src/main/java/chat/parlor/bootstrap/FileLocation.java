package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.S3_ACCESS_KEY;
import static chat.parlor.bootstrap.Setting.S3_BUCKET;
import static chat.parlor.bootstrap.Setting.S3_ENDPOINT;
import static chat.parlor.bootstrap.Setting.S3_PREFIX;
import static chat.parlor.bootstrap.Setting.S3_PUBLIC_ENDPOINT;
import static chat.parlor.bootstrap.Setting.S3_REGION;
import static chat.parlor.bootstrap.Setting.S3_SECRET_KEY;
import static chat.parlor.bootstrap.Setting.UPLOAD_MAX_BYTES;

import chat.parlor.application.file.FileOptions;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.s3.S3Media;
import java.nio.file.Path;

/**
 * Where the server keeps files: in S3 if a bucket is set, and else in the data directory. Nothing
 * is touched before the first upload.
 *
 * @param description a line that tells the operator where that is. It holds no secret
 */
record FileLocation(FileOptions options, String description) implements AutoCloseable {

  static FileLocation from(SettingValues given) {
    int maxBytes = given.number(UPLOAD_MAX_BYTES, 1, Integer.MAX_VALUE);
    if (given.value(S3_BUCKET).isPresent()) {
      return new FileLocation(
          FileOptions.of(bucket(given)).withMaxBytes(maxBytes),
          "Files: the S3 bucket " + given.value(S3_BUCKET).orElseThrow());
    }
    // Whoever gives these means S3, and would not want their files on this disk.
    given.refuseWithout(
        S3_BUCKET, S3_ACCESS_KEY, S3_SECRET_KEY, S3_ENDPOINT, S3_PUBLIC_ENDPOINT, S3_PREFIX);
    Path directory = given.path(Setting.DATA_DIR).resolve("files").toAbsolutePath().normalize();
    return new FileLocation(
        FileOptions.in(directory).withMaxBytes(maxBytes), "Files: " + directory);
  }

  /** A directory's files go into a backup. A bucket has its own ways of being kept. */
  ArchiveOptions toBackUp() {
    var none = ArchiveOptions.defaults();
    return options.media() instanceof S3Media ? none : none.withFiles(options.media());
  }

  @Override
  public void close() {
    if (options.media() instanceof S3Media s3) s3.close();
  }

  private static S3Media bucket(SettingValues given) {
    var s3 = S3Media.builder().bucket(name(given, S3_BUCKET)).region(name(given, S3_REGION));
    given.value(S3_PREFIX).ifPresent(s3::prefix);
    given.webAddress(S3_ENDPOINT).ifPresent(s3::endpoint);
    given.webAddress(S3_PUBLIC_ENDPOINT).ifPresent(s3::publicEndpoint);
    return s3.credentials(required(given, S3_ACCESS_KEY), required(given, S3_SECRET_KEY)).build();
  }

  private static String name(SettingValues given, Setting setting) {
    String name = required(given, setting);
    if (name.matches("[\\w.-]+")) return name;
    throw setting.wrong("must be a name of letters, digits, dots and hyphens");
  }

  private static String required(SettingValues given, Setting setting) {
    return given
        .value(setting)
        .filter(value -> !value.isBlank())
        .orElseThrow(() -> setting.wrong("must be given with " + S3_BUCKET.variable()));
  }
}
