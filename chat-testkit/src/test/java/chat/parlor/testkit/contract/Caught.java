package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Shows that a test of a contract can fail. */
final class Caught {
  private Caught() {}

  /** The test must fail by an assertion of its own, and not by some accident. */
  static void by(ThrowingCallable test) {
    assertThatThrownBy(test).isInstanceOf(AssertionError.class);
  }
}
