package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.domain.Refusal;
import chat.parlor.testkit.internal.Waits;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class TurnsTest {
  @Test
  void oneWorksOneWaitsAndTheNextIsRefused() throws Exception {
    var turns = new Turns(1, 1);
    var finish = new CompletableFuture<String>();
    var first = startAndAwaitBlocked(new FutureTask<>(() -> turns.take(finish::join)));
    var second = startAndAwaitBlocked(new FutureTask<>(() -> turns.take(() -> "second")));

    assertThatThrownBy(() -> turns.take(() -> "third"))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> {
              assertThat(refusal.kind()).isEqualTo(Refusal.Kind.UNAVAILABLE);
              assertThat(refusal.code()).isEqualTo("overloaded");
            });
    assertThat(second).isNotDone();

    finish.complete("first");
    assertThat(first.get()).isEqualTo("first");
    assertThat(second.get()).isEqualTo("second");
    assertThat(turns.take(() -> "fourth")).isEqualTo("fourth");
  }

  @Test
  void workThatFailsGivesUpItsTurn() {
    var turns = new Turns(1, 0);

    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                turns.take(
                    () -> {
                      throw new IllegalStateException();
                    }));
    assertThat(turns.take(() -> "next")).isEqualTo("next");
  }

  private static FutureTask<String> startAndAwaitBlocked(FutureTask<String> task) {
    var thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    Waits.until(() -> thread.getState() == Thread.State.WAITING);
    return task;
  }
}
