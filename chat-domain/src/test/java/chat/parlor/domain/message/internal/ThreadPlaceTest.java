package chat.parlor.domain.message.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ThreadPlaceTest {
  @Test
  void onlyWhatDescendsFromTheRootIsPlacedShallowestFirst() {
    var parents = Map.of(2L, 1L, 3L, 2L, 4L, 3L, 5L, 1L, 6L, 5L, 7L, 2L);

    assertThat(ThreadPlace.under(2, parents))
        .containsExactly(
            new ThreadPlace(0, 2),
            new ThreadPlace(1, 3),
            new ThreadPlace(1, 7),
            new ThreadPlace(2, 4));
  }

  @Test
  void aChainMayBeDeeperThanAnyStack() {
    var parents = new HashMap<Long, Long>();
    for (long seq = 1; seq <= 50_000; seq++) parents.put(seq + 1, seq);

    assertThat(ThreadPlace.under(1, parents)).endsWith(new ThreadPlace(50_000, 50_001));
  }
}
