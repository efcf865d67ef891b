package chat.parlor.domain;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.direct;
import static chat.parlor.domain.Samples.member;
import static chat.parlor.domain.Samples.room;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.Origin;
import chat.parlor.domain.message.Reaction;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The built values: each field survives a copy, and each counts in equality. */
class ValuesTest {
  private static final Instant LATER = NOW.plusSeconds(1);
  private static final UUID OTHER = new UUID(9, 9);

  @Test
  void aUserIsItsFields() {
    var user =
        User.builder()
            .id(ADA)
            .username("ada")
            .displayName("Ada")
            .createdAt(NOW)
            .updatedAt(NOW)
            .build();

    assertEachCounts(
        user,
        User::toBuilder,
        User.Builder::build,
        List.of(
            b -> b.id(BOB),
            b -> b.number(1),
            b -> b.username("x"),
            b -> b.displayName("x"),
            b -> b.avatarUrl("x"),
            b -> b.externalId("x"),
            b -> b.createdAt(LATER),
            b -> b.updatedAt(LATER)));
  }

  @Test
  void aConversationIsItsFields() {
    assertEachCounts(
        room().build(),
        Conversation::toBuilder,
        Conversation.Builder::build,
        List.of(
            b -> b.id(new ConversationId(OTHER)),
            b -> b.number(1),
            b -> b.kind(ConversationKind.DIRECT),
            b -> b.name("x"),
            b -> b.description("x"),
            b -> b.isPublic(false),
            b -> b.createdBy(BOB),
            b -> b.openedWith(BOB),
            b -> b.createdAt(LATER),
            b -> b.updatedAt(LATER),
            b -> b.rev(1),
            b -> b.lastSeq(1),
            b -> b.lastMessageAt(LATER),
            b -> b.memberCount(1)));
  }

  @Test
  void aReactionIsItsFields() {
    var reaction = Reaction.builder().emoji("x").count(1);
    var one = reaction.build();

    assertThat(one)
        .isEqualTo(reaction.build())
        .hasSameHashCodeAs(reaction.build())
        .isNotEqualTo(reaction.count(2).build())
        .isNotEqualTo(reaction.count(1).emoji("y").build());
  }

  @Test
  void anOriginIsItsFields() {
    var origin = Origin.builder().messageId(new MessageId(OTHER)).senderId(ADA);
    var one = origin.build();

    assertThat(one)
        .isEqualTo(origin.build())
        .hasSameHashCodeAs(origin.build())
        .isNotEqualTo(origin.senderId(BOB).build())
        .isNotEqualTo(origin.senderId(ADA).messageId(new MessageId(new UUID(1, 1))).build());
  }

  @Test
  void aMembershipIsItsFields() {
    assertEachCounts(
        member(ADA, Role.MEMBER).build(),
        Membership::toBuilder,
        Membership.Builder::build,
        List.of(
            b -> b.conversationId(new ConversationId(OTHER)),
            b -> b.userId(BOB),
            b -> b.number(1),
            b -> b.role(Role.ADMIN),
            b -> b.joinedAt(LATER),
            b -> b.joinedSeq(1),
            b -> b.leftAt(LATER),
            b -> b.readSeq(1),
            b -> b.deliveredSeq(1),
            b -> b.rev(1)));
  }

  @Test
  void aMessageIsItsFields() {
    var message =
        Message.builder()
            .id(new MessageId(new UUID(3, 1)))
            .conversationId(direct().id())
            .senderId(ADA)
            .content("hi")
            .createdAt(NOW)
            .build();

    assertEachCounts(
        message,
        Message::toBuilder,
        Message.Builder::build,
        List.of(
            b -> b.id(new MessageId(OTHER)),
            b -> b.number(1),
            b -> b.conversationId(new ConversationId(OTHER)),
            b -> b.seq(1),
            b -> b.rev(1),
            b -> b.senderId(BOB),
            b -> b.receiverId(BOB),
            b -> b.clientId("x"),
            b -> b.content("x"),
            b -> b.createdAt(LATER),
            b -> b.editedAt(LATER),
            b -> b.deletedAt(LATER),
            b -> b.deliveredAt(LATER),
            b -> b.readAt(LATER)));
  }

  @Test
  void aLoginIsItsFields() {
    var login =
        Login.builder()
            .id(new LoginId(new UUID(4, 1)))
            .userId(ADA)
            .createdAt(NOW)
            .lastUsedAt(NOW)
            .expiresAt(NOW)
            .build();

    assertEachCounts(
        login,
        Login::toBuilder,
        Login.Builder::build,
        List.of(
            b -> b.id(new LoginId(OTHER)),
            b -> b.address("x"),
            b -> b.userAgent("x"),
            b -> b.lastUsedAt(LATER),
            b -> b.userId(BOB),
            b -> b.createdAt(LATER),
            b -> b.expiresAt(LATER)));
  }

  @Test
  void anAccountIsItsFieldsAndDoesNotPrintItsEmail() {
    var account = Account.builder().userId(ADA).email("ada@example.com").build();

    assertEachCounts(
        account,
        Account::toBuilder,
        Account.Builder::build,
        List.of(
            b -> b.userId(BOB),
            b -> b.email("x"),
            b -> b.emailVerified(true),
            b -> b.pendingEmail("x"),
            b -> b.hasSecondFactor(true)));
    assertThat(account.toString()).doesNotContain("example.com");
  }

  @Test
  void aMissingFieldIsNamed() {
    assertThatNullPointerException()
        .isThrownBy(User.builder().id(ADA)::build)
        .withMessage("username");
    assertThatNullPointerException()
        .isThrownBy(Account.builder().userId(ADA)::build)
        .withMessage("email");
  }

  @Test
  void idsPrintAsTheirUuids() {
    assertThat(
            List.of(
                new UserId(OTHER),
                new LoginId(OTHER),
                new MessageId(OTHER),
                new ConversationId(OTHER)))
        .extracting(Object::toString)
        .containsOnly(OTHER.toString());
  }

  @Test
  void onlySomeoneOfflineHasALastSeen() {
    assertThat(Presence.online().isOnline()).isTrue();
    assertThat(Presence.online().lastSeen()).isEmpty();
    assertThat(Presence.offline(NOW).isOnline()).isFalse();
    assertThat(Presence.offline(NOW).lastSeen()).contains(NOW);
    assertThat(Presence.offline(NOW))
        .isEqualTo(Presence.offline(NOW))
        .isNotEqualTo(Presence.offline(LATER));
    assertThat(Presence.offline(null)).isNotEqualTo(Presence.online());
  }

  private static <V, B> void assertEachCounts(
      V value, Function<V, B> open, Function<B, V> build, List<UnaryOperator<B>> changes) {
    var variants = new ArrayList<>(List.of(value));
    changes.forEach(change -> variants.add(build.apply(change.apply(open.apply(value)))));

    assertThat(variants).doesNotHaveDuplicates();
    assertThat(variants)
        .allSatisfy(
            each ->
                assertThat(build.apply(open.apply(each))).isEqualTo(each).hasSameHashCodeAs(each));
  }
}
