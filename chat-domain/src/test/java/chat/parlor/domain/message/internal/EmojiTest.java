package chat.parlor.domain.message.internal;

import static chat.parlor.domain.Samples.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmojiTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "👍",
        "👍🏿",
        "❤",
        "❤️",
        "☝🏽",
        "©️",
        "‼️",
        "⭐",
        "⌚",
        "↔️",
        "▶️",
        "〰️",
        "🀄",
        "🆗",
        "🫨",
        "🇯🇵",
        "1️⃣",
        "*⃣",
        "🏳️‍🌈",
        "🏳️‍⚧️",
        "🏴‍☠️",
        "❤️‍🔥",
        "🧑🏽‍🤝‍🧑🏿",
        "🏃🏽‍♀️‍➡️",
        "🙂‍↕️",
        "🏴󠁧󠁢󠁷󠁬󠁳󠁿"
      })
  void oneEmojiOfAnySequenceIsKeptAsGiven(String emoji) {
    assertThat(new Emoji(emoji).value()).isEqualTo(emoji);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "a",
        "1",
        "#",
        "好",
        ":+1:",
        "👍 ",
        "👍a",
        "👍👍",
        "🇯🇵🇳🇿",
        "a\u20e3",
        "\u200d",
        "\ufe0f",
        "👍\u200d",
        "\u200d👍",
        "👍\u0301",
        "👍\u202e"
      })
  void anythingElseIsRefused(String text) {
    assertInvalid("emoji", () -> new Emoji(text));
  }

  @Test
  void aSequenceCannotGoOnForEver() {
    assertInvalid("emoji", () -> new Emoji("👍" + "\u200d👍".repeat(16)));
  }

  @Test
  void variationSelectorsMakeNoDifferenceAndSkinTonesDo() {
    assertThat(new Emoji("1\ufe0f\u20e3").looksLike("1\u20e3")).isTrue();
    assertThat(new Emoji("❤\ufe0e").looksLike("❤\ufe0f")).isTrue();
    assertThat(new Emoji("👍").looksLike("👍🏿")).isFalse();
  }
}
