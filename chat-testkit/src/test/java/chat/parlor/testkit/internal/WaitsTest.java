package chat.parlor.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WaitsTest {
  private final AtomicInteger looks = new AtomicInteger();

  @Test
  void aConditionIsAskedUntilItHolds() {
    Waits.until(() -> looks.incrementAndGet() == 3);

    assertThat(looks).hasValue(3);
  }

  @Test
  void whatIsNoFailedAssertionEndsTheWait() {
    var fault = new IllegalStateException();

    assertThatThrownBy(
            () ->
                Waits.until(
                    () -> {
                      throw fault;
                    }))
        .isSameAs(fault);
  }

  @Test
  void aWaitThatIsGivenUpFailsWithItsLastReason() {
    Thread.currentThread().interrupt();

    var failure =
        catchThrowable(() -> Waits.eventually(() -> assertThat(looks).as("looks").hasValue(1)));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure).isInstanceOf(AssertionError.class).hasMessageContaining("looks");
  }
}
