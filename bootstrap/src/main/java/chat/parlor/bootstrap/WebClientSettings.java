package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.S3_BUCKET;
import static chat.parlor.bootstrap.Setting.S3_ENDPOINT;
import static chat.parlor.bootstrap.Setting.S3_PUBLIC_ENDPOINT;
import static chat.parlor.bootstrap.Setting.S3_REGION;
import static chat.parlor.bootstrap.Setting.WEB_CLIENT;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;

/** Whether the web client is served, and where its page may reach for files. */
record WebClientSettings(boolean isOn, List<URI> fileOrigins) {
  static WebClientSettings from(SettingValues given) {
    if (!given.isOn(WEB_CLIENT)) return new WebClientSettings(false, List.of());
    return new WebClientSettings(true, fileOrigins(given));
  }

  static List<URI> fileOrigins(SettingValues given) {
    var bucket = given.value(S3_BUCKET);
    if (bucket.isEmpty()) return List.of();
    return given
        .webAddress(S3_PUBLIC_ENDPOINT)
        .or(() -> given.webAddress(S3_ENDPOINT))
        .map(List::of)
        .orElseGet(() -> atAmazon(bucket.get(), given.value(S3_REGION).orElseThrow()));
  }

  // Asking the SDK would load it at every start. It puts the bucket in the host if its name can
  // be one label there, and leaves out the region of us-east-1.
  private static List<URI> atAmazon(String bucket, String region) {
    String label = bucket.matches("[a-z0-9][a-z0-9-]{1,61}[a-z0-9]") ? bucket + "." : "";
    String domain = region.startsWith("cn-") ? "amazonaws.com.cn" : "amazonaws.com";
    return Stream.of(region + ".", region.equals("us-east-1") ? "" : region + ".")
        .map(place -> URI.create("https://" + label + "s3." + place + domain))
        .filter(origin -> origin.getHost() != null)
        .distinct()
        .toList();
  }
}
