package chat.parlor.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.domain.Refusal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks of how a call is refused. */
public final class RefusalAssertions {
  public static final String ACCEPTED = "accepted";

  private RefusalAssertions() {}

  public static void assertRefused(String code, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
  }

  public static void assertInvalid(String field, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> {
              assertThat(refusal.code()).isEqualTo("invalid_input");
              assertThat(refusal.fields()).containsOnlyKeys(field);
            });
  }

  /** The code that the call is refused with, or {@link #ACCEPTED}. */
  public static String outcomeOf(Runnable call) {
    try {
      call.run();
      return ACCEPTED;
    } catch (Refusal refusal) {
      return refusal.code();
    }
  }
}
