package chat.parlor.dialects.internal.messenger;

import static chat.parlor.application.Health.State.DOWN;
import static chat.parlor.application.Health.State.UP;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.Health;
import chat.parlor.dialects.internal.messenger.HealthRoutes.NotReadyJson;
import org.junit.jupiter.api.Test;

/** The states that need a cluster, which the server of the other tests cannot be part of. */
class MessengerReadinessTest {
  private record Checkup(State storage, State backplane, boolean isReady) implements Health {}

  @Test
  void aRedisThatIsDownFailsTheProbeAndIsNamed() {
    assertThat(NotReadyJson.of(new Checkup(UP, UP, true))).isEmpty();
    assertThat(NotReadyJson.of(new Checkup(UP, DOWN, true)))
        .contains(new NotReadyJson(new NotReadyJson.Parts("not_ready", true, false)));
  }
}
