package chat.parlor.domain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchKeyTest {
  @ParameterizedTest
  @CsvSource({
    "Café, cafe",
    "Straße, STRASSE",
    "ΟΔΟΣ, οδοσ",
    "ＡＢＣ, abc",
    "İzmir, izmir",
    "明天的会议取消了, 会议"
  })
  void aTextMatchesAQueryThatDiffersInCaseAccentsOrWidth(String text, String query) {
    assertThat(SearchKey.of(text)).contains(SearchKey.of(query));
  }

  @ParameterizedTest
  @CsvSource({"cafe, cafa", "ガ, カ", "한, 하", "ab, a_"})
  void differentLettersStayDifferent(String text, String query) {
    assertThat(SearchKey.of(text)).doesNotContain(SearchKey.of(query));
  }
}
