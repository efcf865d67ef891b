package chat.parlor.domain.search.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Don't re_do it, José! | DON T RE DO IT JOSE
          新iPhone15发布。好      | 新 IPHONE15 发布 好
          किताब पढ़ो              | किताब पढ़ो
          ok👍🏽👍🇩🇪🇫🇷            | OK 👍 👍 🇩🇪 🇫🇷
          """)
  void textIsFoldedAndSplit(String text, String words) {
    assertThat(String.join(" ", Words.of(text).list())).isEqualTo(words);
  }

  /** Indexes store these. If this fails, each needs a new format, so that it is made again. */
  @Test
  void termsDoNotChange() {
    assertThat(Words.of("Café 会议").terms()).containsExactly("NpLAnCJeu", "6P_4x", "w9Q");
  }

  @Test
  void anIndexThatHoldsATextsTermsOffersItForEveryQueryThatMatches() {
    int[] points = "abé1 .会议ーก ุกि👍🇩한\u200b".codePoints().toArray();
    var random = new Random(1);
    int matched = 0;
    for (int i = 0; i < 20_000; i++) {
      String text = draw(random, points, 30);
      String typed = "." + draw(random, points, 4);
      var query = new MessageQuery(typed);
      if (!query.matches(text)) continue;
      matched++;
      var terms = Words.of(text).terms();
      assertThat(query.terms())
          .as("%s in %s", typed, text)
          .isNotEmpty()
          .allMatch(prefix -> terms.stream().anyMatch(term -> term.startsWith(prefix)));
    }
    assertThat(matched).isGreaterThan(1_000);
  }

  private static String draw(Random random, int[] points, int most) {
    return random
        .ints(1 + random.nextInt(most), 0, points.length)
        .mapToObj(at -> Character.toString(points[at]))
        .collect(Collectors.joining());
  }
}
