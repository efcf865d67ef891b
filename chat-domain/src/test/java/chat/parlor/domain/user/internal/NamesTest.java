package chat.parlor.domain.user.internal;

import static chat.parlor.domain.Samples.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"ab", "Ada_L.1-x", "abcdefghijklmnopqrstuvwxyz012345"})
  void aUsernameIsTrimmedAndKeepsItsCase(String name) {
    assertThat(new Username(" " + name + "\n").value()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "a b", "zoë", "a@b", "abcdefghijklmnopqrstuvwxyz0123456"})
  void otherUsernamesAreRefused(String name) {
    assertInvalid("username", () -> new Username(name));
  }

  @ParameterizedTest
  @CsvSource({
    "Ada, Ada",
    "Zoë Ray, zoe_ray",
    "(Bob)!, bob",
    "李雷, user",
    "X, user",
    "abcdefghijklmnopqrstuvwxyz0123456789, abcdefghijklmnopqrstuvwxyz012345"
  })
  void everyDisplayNameGivesAUsername(String name, String username) {
    assertThat(Username.nearest(new DisplayName(name)).value()).isEqualTo(username);
  }

  @Test
  void aNumberedUsernameIsCutToFit() {
    assertThat(new Username("ada").numbered(2).value()).isEqualTo("ada-2");
    assertThat(new Username("a".repeat(32)).numbered(123).value())
        .isEqualTo("a".repeat(28) + "-123");
  }

  @Test
  void aDisplayNameIsTrimmedAndHasOneTo64Characters() {
    assertThat(new DisplayName(" " + "😀".repeat(64)).value()).isEqualTo("😀".repeat(64));
    assertInvalid("display_name", () -> new DisplayName("x".repeat(65)));
    assertInvalid("display_name", () -> new DisplayName(" "));
  }

  @Test
  void anyTextGivesADisplayName() {
    assertThat(DisplayName.nearest("😀".repeat(70)).value()).isEqualTo("😀".repeat(64));
    assertThat(DisplayName.nearest(" A\0d\ud83da ").value()).isEqualTo("Ada");
    assertThat(DisplayName.nearest("\0 \0").value()).isEqualTo("user");
  }

  @Test
  void anExternalIdIsKeptExactlyAndHasOneTo255Characters() {
    assertThat(new ExternalId(" Crm:1 ").value()).isEqualTo(" Crm:1 ");
    assertThat(new ExternalId("x".repeat(255)).value()).hasSize(255);
    assertInvalid("external_id", () -> new ExternalId("x".repeat(256)));
    assertInvalid("external_id", () -> new ExternalId(""));
  }
}
