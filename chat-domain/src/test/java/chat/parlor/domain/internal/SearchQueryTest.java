package chat.parlor.domain.internal;

import static chat.parlor.domain.Samples.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.SearchKey;
import org.junit.jupiter.api.Test;

class SearchQueryTest {
  @Test
  void aQueryIsTrimmedAndFolded() {
    assertThat(new SearchQuery(" Café ").key()).isEqualTo(SearchKey.of("cafe"));
    assertThat(new SearchQuery(" ").key()).isEmpty();
  }

  @Test
  void aQueryIsStorableAndHasAtMost200Characters() {
    assertThat(new SearchQuery("😀".repeat(200)).value()).hasSize(400);
    assertInvalid("q", () -> new SearchQuery("x".repeat(201)));
    assertInvalid("q", () -> new SearchQuery("a\0b"));
  }
}
