package chat.parlor.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.UUID;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Values to state rules with, and the checks of a refusal. */
public final class Samples {
  public static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
  public static final UserId ADA = new UserId(new UUID(1, 1));
  public static final UserId BOB = new UserId(new UUID(1, 2));
  public static final UserId CY = new UserId(new UUID(1, 3));
  private static final ConversationId ID = new ConversationId(new UUID(2, 1));

  private Samples() {}

  /** Ada's public room of 3 members, at seq 10 and rev 20. */
  public static Conversation.Builder room() {
    return Conversation.builder()
        .id(ID)
        .kind(ConversationKind.ROOM)
        .name("general")
        .isPublic(true)
        .createdBy(ADA)
        .createdAt(NOW)
        .updatedAt(NOW)
        .memberCount(3)
        .lastSeq(10)
        .rev(20);
  }

  /** The conversation that Ada opened with Bob. */
  public static Conversation direct() {
    return room()
        .kind(ConversationKind.DIRECT)
        .name(null)
        .isPublic(false)
        .openedWith(BOB)
        .memberCount(2)
        .build();
  }

  public static Membership.Builder member(UserId user, Role role) {
    return Membership.builder().conversationId(ID).userId(user).role(role).joinedAt(NOW);
  }

  /** A seat in {@link #room()}. */
  public static Seat seat(UserId user, Role role) {
    return new Seat(room().build(), member(user, role).build());
  }

  public static User user(UserId id, String username) {
    return User.builder()
        .id(id)
        .username(username)
        .displayName(username)
        .role(SiteRole.USER)
        .createdAt(NOW)
        .updatedAt(NOW)
        .build();
  }

  public static void assertRefused(String code, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
  }

  public static void assertInvalid(String field, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.fields()).containsOnlyKeys(field));
  }
}
