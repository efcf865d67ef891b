package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.room.InviteLinkOptions;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Links that let whoever holds them into a room. */
public abstract class InviteLinkBehaviour extends Behaviour {
  private static final InviteLinkOptions LINK = InviteLinkOptions.unlimited();
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = privateRoom();
  }

  @Test
  void aLinkWorksAcrossRestartsAndYearsUntilItIsRevoked() {
    var link = ada.inviteLinks().create(room);
    var other = ada.inviteLinks().create(room);
    assertThat(link.token()).matches("[\\w-]{22,}").isNotEqualTo(other.token());
    site.clock().advance(Duration.ofDays(800));
    restart();

    assertThat(bob.inviteLinks().join(link.token()))
        .returns(room, Room::id)
        .matches(Room::isMember);
    ada.inviteLinks().revoke(room, link.id());
    ada.inviteLinks().revoke(room, link.id());

    assertRefused("link_not_found", () -> cy.inviteLinks().join(link.token()));
    assertThat(links()).containsExactly(other);
    assertThat(bob.rooms().get(room).isMember()).isTrue();
  }

  @Test
  void itStopsAtItsExpiryAndStaysOnTheList() {
    var link =
        ada.inviteLinks().create(room, LINK.withExpiresAt(now().plusSeconds(2).plusNanos(1)));
    assertThat(links()).containsExactly(link);

    tick();
    bob.inviteLinks().join(link.token());
    tick();

    assertRefused("link_expired", () -> cy.inviteLinks().join(link.token()));
    assertThat(links()).extracting(InviteLink::uses).containsExactly(1);
  }

  @Test
  void onlyLettingSomeoneInIsAUse() {
    String token = ada.inviteLinks().create(room, LINK.withMaxUses(1)).token();
    ada.rooms().ban(room, cy.id());
    ada.rooms().update(room, RoomUpdate.empty().withMaxMembers(1));

    ada.inviteLinks().join(token);
    assertRefused("banned", () -> cy.inviteLinks().join(token));
    assertRefused("room_full", () -> bob.inviteLinks().join(token));
    ada.rooms().update(room, RoomUpdate.empty().withMaxMembers(null));
    bob.inviteLinks().join(token);
    assertThat(bob.inviteLinks().join(token).isMember()).as("a retry").isTrue();

    bob.rooms().leave(room);
    assertRefused("link_used_up", () -> bob.inviteLinks().join(token));
    assertThat(links()).extracting(InviteLink::uses).containsExactly(1);
  }

  @Test
  void itsUsesHoldInARace() {
    String token = ada.inviteLinks().create(room, LINK.withMaxUses(3)).token();
    var guests = Stream.generate(() -> site.newActor("guest")).limit(12).toList();

    var outcomes = Race.run(12, i -> outcomeOf(() -> guests.get(i).inviteLinks().join(token)));

    assertThat(outcomes)
        .containsOnly(ACCEPTED, "link_used_up")
        .filteredOn(ACCEPTED::equals)
        .hasSize(3);
    assertThat(ada.rooms().members(room, PageRequest.all()).items()).hasSize(4);
    assertThat(links()).extracting(InviteLink::uses).containsExactly(3);
  }

  @Test
  void theStaffOfAnotherRoomCannotRevokeIt() {
    var link = ada.inviteLinks().create(room);
    var cysRoom = cy.rooms().create("mine").id();

    cy.inviteLinks().revoke(cysRoom, link.id());

    assertThat(links()).containsExactly(link);
  }

  @Test
  void nothingButTheExactTokenLetsAnyoneIn() {
    var link = ada.inviteLinks().create(room);
    var near =
        List.of("", "%", link.token() + "x", link.token().substring(1), link.id().toString());

    for (var token : Stream.concat(near.stream(), UNSTORABLE.stream()).toList()) {
      assertThat(outcomeOf(() -> bob.inviteLinks().join(token)))
          .isIn("link_not_found", "invalid_input");
    }
  }

  @Test
  void limitsThatMakeNoSenseAreRefused() {
    assertInvalid("max_uses", () -> ada.inviteLinks().create(room, LINK.withMaxUses(0)));
    for (var time : List.of(now(), Instant.MIN, Instant.MAX)) {
      assertInvalid("expires_at", () -> ada.inviteLinks().create(room, LINK.withExpiresAt(time)));
    }
    assertThat(links()).isEmpty();
  }

  @Test
  void aRoomsLinksArePagedNewestFirst() {
    var first = ada.inviteLinks().create(room);
    ada.inviteLinks().create(privateRoom());
    var second = ada.inviteLinks().create(room, LINK.withMaxUses(2));

    assertThat(Pages.walk(1, page -> ada.inviteLinks().list(room, page)))
        .containsExactly(second, first);
    Pages.assertRefusesBadCursors(page -> ada.inviteLinks().list(room, page));
  }

  private List<InviteLink> links() {
    return ada.inviteLinks().list(room, PageRequest.all()).items();
  }
}
