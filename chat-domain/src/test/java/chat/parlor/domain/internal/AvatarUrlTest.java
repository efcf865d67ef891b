package chat.parlor.domain.internal;

import static chat.parlor.domain.Samples.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AvatarUrlTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.com/a.png?size=1:2#top",
        "HTTP://example.com:8080/a",
        "/avatars/a:b.png",
        "avatars/a.png"
      })
  void aWebAddressOrAPathIsKeptTrimmed(String url) {
    assertThat(new AvatarUrl(" " + url + "\n").value()).isEqualTo(url);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " ",
        "javascript:alert(1)",
        " JavaScript://example.com/%0aalert(1)",
        "java\tscript:alert(1)",
        "\u0001javascript:alert(1)",
        "data:image/svg+xml,<svg/>",
        "file:///a.png",
        "httpsx://example.com",
        "https://example.com/a\r\nb"
      })
  void otherSchemesAndControlCharactersAreRefused(String url) {
    assertInvalid("avatar_url", () -> new AvatarUrl(url));
  }

  @Test
  void itHasAtMost2048Characters() {
    assertThat(new AvatarUrl("/".repeat(2_048)).value()).hasSize(2_048);
    assertInvalid("avatar_url", () -> new AvatarUrl("/".repeat(2_049)));
  }
}
