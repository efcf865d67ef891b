package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomQuery;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Filtering the rooms that one may know of, and learning who owns them. */
public abstract class RoomDirectoryBehaviour extends Behaviour {
  @Test
  void theConditionsOfAFilterCombine() {
    var open = ada.rooms().create(tag + " open").id();
    var secret = bob.rooms().create(NewRoom.named(tag).withPublic(false)).id();
    privateRoom();
    var joined = bob.rooms().create(NewRoom.named("joined").withDescription(tag)).id();
    var other = bob.rooms().create("other").id();
    bob.messages().send(ada.id(), tag);
    var tagged = RoomQuery.all().withText(tag);

    assertThat(found(tagged)).containsExactly(open, secret, joined);
    assertThat(found(tagged.withJoinedOnly(true))).containsExactly(secret, joined);
    assertThat(found(tagged.withPublicOnly(true))).containsExactly(open, joined);
    assertThat(found(tagged.withPublicOnly(true).withJoinedOnly(true))).containsExactly(joined);
    assertThat(found(RoomQuery.all().withJoinedOnly(true))).containsExactly(secret, joined, other);
    assertInvalid("q", () -> found(RoomQuery.all().withText("a".repeat(201))));
  }

  @Test
  void theOwnerIsWhoeverHoldsTheRoomNow() {
    var room = roomWith(bob, cy);
    assertThat(cy.rooms().owners(List.of(room, room, nowhere))).containsOnly(entry(room, ada.id()));

    ada.rooms().setRole(room, bob.id(), Role.OWNER);
    assertThat(cy.rooms().owners(List.of(room))).containsOnly(entry(room, bob.id()));

    bob.delete();
    assertThat(cy.rooms().owners(List.of(room))).containsOnly(entry(room, ada.id()));

    ada.rooms().delete(room);
    assertThat(cy.rooms().owners(List.of(room))).isEmpty();
  }

  @Test
  void anInviteeLearnsTheOwnerOfAPrivateRoomWhileTheInvitationIsOpen() {
    var room = privateRoom();
    assertThat(bob.rooms().owners(List.of(room))).isEmpty();

    ada.invitations().invite(room, bob.id());
    assertThat(bob.rooms().owners(List.of(room))).containsOnly(entry(room, ada.id()));

    site.clock().advance(Duration.ofDays(7));
    assertThat(bob.rooms().owners(List.of(room))).isEmpty();
  }

  private List<ConversationId> found(RoomQuery filter) {
    return Pages.walk(1, page -> bob.rooms().list(filter, page)).stream().map(Room::id).toList();
  }
}
