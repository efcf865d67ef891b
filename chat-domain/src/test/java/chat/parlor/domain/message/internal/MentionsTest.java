package chat.parlor.domain.message.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.CY;
import static chat.parlor.domain.Samples.user;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MentionsTest {
  private static final List<User> USERS =
      List.of(user(ADA, "Ada"), user(BOB, "bob"), user(CY, "bob."));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@ada",
        "@ADA!",
        "(@ada)",
        "hi,@ada?",
        "line\n@ada\n",
        "ask @ada.",
        "@ada...",
        "@ada-- and so on",
        "@ada's",
        "请@ada看看",
        "こんにちは@adaさん",
        "👋@ada👋",
        "https://example.com @ada",
        "@ada @Ada @nobody"
      })
  void aNameIsFoundAmongPunctuationAndOtherScripts(String text) {
    assertThat(named(text)).containsExactly(ADA);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ada",
        "@",
        "@ ada",
        "@...",
        "@adam",
        "@ada_",
        "@ada.lovelace",
        "@adaé",
        "@ada\u0301",
        "me@ada",
        "josé@ada",
        "jose\u0301@ada",
        "me1@ada.",
        "https://example.com/@ada",
        "http://example.com/?by=@ada"
      })
  void addressesAndLongerWordsNameNobody(String text) {
    assertThat(named(text)).isEmpty();
  }

  @Test
  void theLongestNameThatExistsIsMeant() {
    assertThat(named("@bob..")).containsExactly(CY);
    assertThat(named("@bob-")).containsExactly(BOB);
  }

  @Test
  void usersComeInTheOrderOfTheText() {
    assertThat(named("@bob @ada @bob")).containsExactly(BOB, ADA);
  }

  @Test
  void onlyWhatCouldBeAUsernameIsLookedUp() {
    String longest = "x".repeat(32);

    assertThat(Mentions.in(new Content("@a @" + longest + "y @" + longest + "...")).candidates())
        .containsExactly(longest);
  }

  private static List<UserId> named(String text) {
    var mentions = Mentions.in(new Content(text));
    return mentions.among(
        USERS.stream()
            .filter(one -> mentions.candidates().contains(one.username().toLowerCase(Locale.ROOT)))
            .toList());
  }
}
