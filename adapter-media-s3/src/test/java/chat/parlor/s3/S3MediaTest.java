package chat.parlor.s3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import chat.parlor.testkit.contract.MediaContract;
import chat.parlor.testkit.contract.Workspace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestS3.Shared.class)
class S3MediaTest extends MediaContract {
  private final TestS3 s3;
  private final MediaKey key = new MediaKey(new UploadId(UUID.randomUUID()), "copy");

  S3MediaTest(TestS3 s3) {
    this.s3 = s3;
  }

  @Override
  protected Media newMedia(Workspace workspace) {
    return workspace.closeLater(s3.media().build());
  }

  @Test
  void aWrongSecretFailsWithTheStoresCodeAndNoCredential() {
    try (var media = s3.media().credentials(TestS3.ACCESS_KEY, "wrong").build()) {
      assertThatThrownBy(() -> media.list(key.upload()))
          .isInstanceOf(IOException.class)
          .hasNoCause()
          .hasMessage("S3 answered 403 SignatureDoesNotMatch");
      assertThatThrownBy(() -> media.write(key, new ByteArrayInputStream(new byte[1]), 1))
          .hasMessage("S3 answered 403");
    }
  }

  @Test
  void aMissingBucketIsAFailureAndNotAMissingUpload() {
    try (var media = s3.media().bucket("absent").build()) {
      assertThatThrownBy(
              () -> media.presigner().orElseThrow().copy(key, new MediaKey(key.upload(), "other")))
          .hasMessage("S3 answered 404 NoSuchBucket");
    }
  }

  @Test
  void usersAreSentToThePublicEndpointWhileParlorKeepsToItsOwn() throws IOException {
    try (var media = s3.media().publicEndpoint(URI.create("https://files.invalid")).build()) {
      media.write(key, new ByteArrayInputStream(new byte[1]), 1);
      var presigner = media.presigner().orElseThrow();
      String start = "https://files.invalid/parlor/chat/" + key.upload() + "/copy?";

      assertThat(media.list(key.upload())).containsExactly(key);
      assertThat(presigner.uploadUrl(key, "text/plain", 1, Duration.ofMinutes(1)))
          .asString()
          .startsWith(start);
      assertThat(presigner.downloadUrl(key, "text/plain", "attachment", Duration.ofMinutes(1)))
          .asString()
          .startsWith(start)
          .contains("X-Amz-Expires=60&");
    }
  }

  @Test
  void credentialsMustBeGiven() {
    assertThatThrownBy(S3Media.builder().bucket("chat").region("eu-west-1")::build)
        .hasMessage("Give the credentials before build().");
  }
}
