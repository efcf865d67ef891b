package chat.parlor.domain;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.internal.Refusals;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RefusalTest {
  @Test
  void invalidInputNamesEveryFieldInOneSentence() {
    var refusal = Refusal.invalid(Map.of("name", "must not be blank", "age", "must be a number"));

    assertThat(refusal.kind()).isEqualTo(Refusal.Kind.INVALID);
    assertThat(refusal.code()).isEqualTo("invalid_input");
    assertThat(refusal).hasMessage("age must be a number; name must not be blank.");
    assertThat(refusal.fields()).containsOnlyKeys("age", "name");
  }

  @Test
  void itsFieldsCannotBeChanged() {
    var given = new HashMap<>(Map.of("name", "is wrong"));
    var refusal = Refusal.invalid(given);
    given.clear();

    assertThat(refusal.fields()).containsOnlyKeys("name").isUnmodifiable();
  }

  @Test
  void aWaitIsRoundedUpToWholeSeconds() {
    assertThat(waiting(Duration.ofMillis(2001)).retryAfter()).contains(Duration.ofSeconds(3));
    assertThat(waiting(Duration.ofSeconds(2)).retryAfter()).contains(Duration.ofSeconds(2));
    assertThat(waiting(Duration.ZERO).retryAfter()).contains(Duration.ofSeconds(1));
    assertThat(waiting(Duration.ZERO).kind()).isEqualTo(Refusal.Kind.TOO_MANY);
    assertThat(Refusals.overloaded().retryAfter()).isEmpty();
  }

  @Test
  void codesAndKindsAreStable() {
    assertCodes(
        Refusal.Kind.NOT_FOUND,
        "user_not_found conversation_not_found message_not_found member_not_found unsupported",
        Refusals.userNotFound(),
        Refusals.conversationNotFound(),
        Refusals.messageNotFound(),
        Refusals.memberNotFound(),
        Refusals.unsupported("accounts"));
    assertCodes(
        Refusal.Kind.FORBIDDEN,
        "not_member not_allowed",
        Refusals.notMember(),
        Refusals.notAllowed("No."));
    assertCodes(
        Refusal.Kind.INVALID,
        "owner_cannot_leave owner_cannot_be_removed cannot_remove_self direct_with_self",
        Refusals.ownerCannotLeave(),
        Refusals.ownerCannotBeRemoved(),
        Refusals.cannotRemoveSelf(),
        Refusals.directWithSelf());
    assertCodes(
        Refusal.Kind.CONFLICT,
        "message_deleted cursor_ahead username_taken email_taken",
        Refusals.messageDeleted(),
        Refusals.cursorAhead(1),
        Refusals.usernameTaken(),
        Refusals.emailTaken());
    assertCodes(
        Refusal.Kind.UNAUTHENTICATED,
        "invalid_credentials invalid_token token_expired login_ended",
        Refusals.invalidCredentials(),
        Refusals.invalidToken(),
        Refusals.tokenExpired(),
        Refusals.loginEnded());
    assertCodes(
        Refusal.Kind.UNAVAILABLE,
        "overloaded stopping storage_unavailable outcome_unknown",
        Refusals.overloaded(),
        Refusals.stopping(),
        Refusals.storageUnavailable(),
        Refusals.outcomeUnknown());
  }

  private static Refusal waiting(Duration wait) {
    return Refusal.tooMany("rate_limited", "Wait.", wait);
  }

  private static void assertCodes(Refusal.Kind kind, String codes, Refusal... refusals) {
    assertThat(refusals).extracting(Refusal::code).containsExactly(codes.split(" "));
    assertThat(refusals).extracting(Refusal::kind).containsOnly(kind);
  }
}
