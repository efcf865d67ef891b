package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebClientSettingsTest {
  @Test
  void theClientIsServedUnlessItIsTurnedOff() {
    assertThat(Settings.from(new Arguments(Map.of()).settings()).webClient().isOn()).isTrue();
    assertThat(
            Settings.from(new Arguments(Map.of(), "--web-client=off").settings())
                .webClient()
                .isOn())
        .isFalse();
  }

  // Signing a URL contacts nobody.
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--s3-bucket=chat",
        "--s3-bucket=chat --s3-region=eu-west-1",
        "--s3-bucket=chat.files --s3-region=eu-west-1",
        "--s3-bucket=chat.files",
        "--s3-bucket=chat --s3-region=cn-north-1",
        "--s3-bucket=chat --s3-endpoint=http://127.0.0.1:1",
        "--s3-bucket=chat --s3-endpoint=http://127.0.0.1:1 --s3-public-endpoint=http://127.0.0.1:2"
      })
  void thePageMayReachWhereverAnUploadIsSent(String flags) {
    var key = Map.of("PARLOR_S3_ACCESS_KEY", "id", "PARLOR_S3_SECRET_KEY", "secret");
    var given = new Arguments(key, flags.split(" ")).settings();
    var object = new MediaKey(new UploadId(UUID.randomUUID()), "copy");

    try (var files = FileLocation.from(given)) {
      var presigner = files.options().media().presigner().orElseThrow();
      URI upload = presigner.uploadUrl(object, "text/plain", 1, Duration.ofMinutes(1));

      assertThat(WebClientSettings.fileOrigins(given))
          .contains(URI.create(upload.getScheme() + "://" + upload.getAuthority()));
    }
  }
}
