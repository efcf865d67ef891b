package chat.parlor.domain.internal;

import static chat.parlor.domain.Samples.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @Test
  void lengthCountsCodePoints() {
    assertThat(Text.required("f", "😀😀😀", 3)).isEqualTo("😀😀😀");
    assertThatThrownBy(() -> Text.required("f", "😀😀😀😀", 3))
        .hasMessage("f must have at most 3 characters, and has 4.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "\t\r\n", "\u00a0", "\u3000\u2003"})
  void blankTextCanBeStoredButNotWhereTextIsRequired(String blank) {
    assertThat(Text.storable("f", blank, 9)).isEqualTo(blank);
    assertInvalid("f", () -> Text.required("f", blank, 9));
  }

  @Test
  void whatADatabaseWouldAlterIsRefused() {
    for (var text : List.of("a\0b", "a\ud83d", "\ude00a", "\ude00\ud83d")) {
      assertInvalid("f", () -> Text.storable("f", text, 9));
    }
  }

  @Test
  void trimmingTakesEveryKindOfSpaceOffTheEndsOnly() {
    assertThat(Text.trim("\u00a0\t a b\u3000\n")).isEqualTo("a b");
    assertThat(Text.trim(" \u00a0 ")).isEmpty();
  }
}
