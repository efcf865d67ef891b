package chat.parlor.domain.internal;

import static chat.parlor.domain.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.domain.Refusal;
import org.junit.jupiter.api.Test;

class FieldsTest {
  @Test
  void everyFaultyFieldIsNamedAtOnce() {
    assertThatThrownBy(
            () ->
                Fields.checkAll(
                    () -> Text.required("a", "", 1),
                    () -> Text.required("b", "x", 1),
                    () -> Text.required("c", "xx", 1)))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.fields()).containsOnlyKeys("a", "c"));
  }

  @Test
  void aRefusalOfNoFieldIsNotSwallowed() {
    assertRefused(
        "not_member",
        () ->
            Fields.checkAll(
                () -> Text.required("a", "", 1),
                () -> {
                  throw Refusals.notMember();
                }));
  }
}
