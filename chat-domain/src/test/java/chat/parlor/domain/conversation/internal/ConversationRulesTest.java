package chat.parlor.domain.conversation.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertRefused;
import static chat.parlor.domain.Samples.direct;
import static chat.parlor.domain.Samples.room;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.Role;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConversationRulesTest {
  @Test
  void aPairFoundsAPrivateConversationInWhichEachKnowsTheOther() {
    var made = new Pair(ADA, BOB).found(direct().id(), 7, NOW);

    assertThat(made)
        .isEqualTo(direct().toBuilder().number(7).rev(0).lastSeq(0).memberCount(0).build());
    assertThat(made.otherThan(ADA)).contains(BOB);
    assertThat(made.otherThan(BOB)).contains(ADA);
  }

  @Test
  void aRoomHasNoOtherSide() {
    assertThat(room().build().otherThan(BOB)).isEmpty();
  }

  @Test
  void nobodyPairsWithThemselves() {
    assertRefused("direct_with_self", () -> new Pair(ADA, ADA));
  }

  @Test
  void signalsTravelInConversationsOfUpToAHundred() {
    assertThat(Signals.areCarriedBy(room().memberCount(100).build())).isTrue();
    assertThat(Signals.areCarriedBy(room().memberCount(101).build())).isFalse();
  }

  @Test
  void eachRoleOutranksOnlyThoseBelowIt() {
    assertThat(Stream.of(Role.values()).filter(role -> Ranks.outranks(Role.OWNER, role)))
        .containsExactly(Role.ADMIN, Role.MEMBER);
    assertThat(Stream.of(Role.values()).filter(role -> Ranks.outranks(Role.ADMIN, role)))
        .containsExactly(Role.MEMBER);
    assertThat(Stream.of(Role.values()).filter(role -> Ranks.outranks(Role.MEMBER, role)))
        .isEmpty();
  }
}
