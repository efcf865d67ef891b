package chat.parlor.s3;

import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import java.net.URI;
import java.util.Optional;

/** Where the objects are, and the key to them. */
record Bucket(
    String name,
    String prefix,
    String region,
    String accessKey,
    String secretKey,
    Optional<URI> endpoint,
    Optional<URI> publicEndpoint) {

  String folder(UploadId upload) {
    return prefix + upload + "/";
  }

  String key(MediaKey key) {
    return folder(key.upload()) + key.copy();
  }

  @Override
  public String toString() {
    return "Bucket[name=" + name + "]";
  }
}
