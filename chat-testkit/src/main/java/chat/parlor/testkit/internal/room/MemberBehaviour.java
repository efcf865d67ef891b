package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Joining, leaving and being removed. */
public abstract class MemberBehaviour extends Behaviour {
  @Test
  void aJoinerIsAPlainMemberWhoReadsWhatCameBefore() {
    var room = roomWith();
    var before = ada.messages().send(room, "before");
    var joinedAt = tick();

    bob.rooms().join(room);

    var membership = bob.conversations().get(room).membership();
    assertThat(membership)
        .isEqualTo(
            Membership.builder()
                .conversationId(room)
                .userId(bob.id())
                .number(membership.number())
                .role(Role.MEMBER)
                .joinedAt(joinedAt)
                .joinedSeq(1)
                .rev(3)
                .build());
    assertThat(bob.messages().history(room)).containsExactly(before);
    assertThat(bob.rooms().get(room).conversation().memberCount()).isEqualTo(2);
  }

  @Test
  void joiningTwiceChangesNothing() {
    var room = roomWith(bob);
    ada.messages().send(room, "unread");
    var before = bob.conversations().get(room);
    tick();

    bob.rooms().join(room);
    ada.rooms().join(room);

    var after = bob.conversations().get(room);
    assertThat(after.conversation()).isEqualTo(before.conversation());
    assertThat(after.membership()).isEqualTo(before.membership());
  }

  @Test
  void leavingARoomThatOneIsNotInChangesNothing() {
    var room = roomWith(bob);
    bob.rooms().leave(room);
    var before = ada.rooms().get(room).conversation();

    bob.rooms().leave(room);
    cy.rooms().leave(room);

    assertThat(before.memberCount()).isEqualTo(1);
    assertThat(ada.rooms().get(room).conversation()).isEqualTo(before);
  }

  @Test
  void theOwnerStays() {
    var room = roomWith(bob);

    assertRefused("owner_cannot_leave", () -> ada.rooms().leave(room));
    assertRefused("owner_cannot_be_removed", () -> ada.rooms().remove(room, ada.id()));
    assertRefused("owner_cannot_be_removed", () -> bob.rooms().remove(room, ada.id()));
    assertThat(members(room)).containsExactly(ada.id(), bob.id());
  }

  @Test
  void aPlainMemberRemovesNobody() {
    var room = roomWith(bob, cy);

    assertRefused("not_allowed", () -> bob.rooms().remove(room, cy.id()));
    assertRefused("cannot_remove_self", () -> bob.rooms().remove(room, bob.id()));
    assertThat(members(room)).containsExactly(ada.id(), bob.id(), cy.id());
  }

  @Test
  void aRemovedMemberLosesAccessUntilJoiningAgain() {
    var room = roomWith(bob);

    ada.rooms().remove(room, bob.id());

    assertThat(members(room)).containsExactly(ada.id());
    assertRefused("not_member", () -> bob.messages().send(room, "hi"));
    assertRefused("not_member", () -> bob.messages().history(room));
    bob.rooms().join(room);
    assertThat(bob.messages().send(room, "back").seq()).isEqualTo(1);
  }

  @Test
  void onlyAPresentMemberCanBeRemoved() {
    var room = roomWith(bob);
    bob.rooms().leave(room);

    for (var user : List.of(bob.id(), cy.id(), nobody)) {
      assertRefused("member_not_found", () -> ada.rooms().remove(room, user));
    }
  }

  @Test
  void membersArePagedInTheOrderInWhichTheyFirstJoined() {
    var room = roomWith(cy, bob);
    cy.rooms().leave(room);
    tick();
    cy.rooms().join(room);

    assertThat(Pages.walk(1, page -> bob.rooms().members(room, page)))
        .extracting(member -> member.user().id(), member -> member.membership().role())
        .containsExactly(
            tuple(ada.id(), Role.OWNER), tuple(cy.id(), Role.MEMBER), tuple(bob.id(), Role.MEMBER));
    Pages.assertRefusesBadCursors(page -> bob.rooms().members(room, page));
  }

  private List<UserId> members(ConversationId room) {
    return ada.rooms().members(room, PageRequest.all()).items().stream()
        .map(member -> member.user().id())
        .toList();
  }
}
