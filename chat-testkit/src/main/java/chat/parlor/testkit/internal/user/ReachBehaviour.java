package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.user.Circle;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Who may write to Ada, or bring her into a room, by her settings. */
public abstract class ReachBehaviour extends ApproachBehaviour {
  @Test
  void aDirectConversationIsOpenedOnlyByThoseWhomTheSettingAdmits() {
    for (var circle : Circle.values()) {
      ada.profile().update(ProfileUpdate.empty().withDirectMessagesFrom(circle));
      for (var standing : Standing.OTHERS) {
        assertOpening(
            standing.toward(ada, site), ada, standing.isIn(circle) ? ACCEPTED : NOT_ACCEPTED);
      }
    }
    assertThat(ada.messages().send(ada.conversations().saved().id(), "to myself").seq()).isOne();
  }

  @Test
  void theSettingHoldsInADirectConversationThatExists() {
    for (var standing : Standing.OTHERS) {
      var writer = standing.toward(ada, site);
      for (var circle : Circle.values()) {
        ada.profile().update(ProfileUpdate.empty().withDirectMessagesFrom(Circle.EVERYONE));
        var earlier = writer.messages().send(ada.id(), "earlier");
        ada.profile().update(ProfileUpdate.empty().withDirectMessagesFrom(circle));

        assertWriting(writer, ada, earlier, standing.isIn(circle) ? ACCEPTED : NOT_ACCEPTED);
      }
    }
  }

  @Test
  void oneWhoAcceptsNoMessagesStillSendsThemAndIsHeardInRooms() {
    ada.profile().update(ProfileUpdate.empty().withDirectMessagesFrom(Circle.NOBODY));
    var room = roomWith(bob);

    ada.messages().send(bob.id(), "one way");
    bob.messages().send(room, "in the room");

    assertRefused(NOT_ACCEPTED, () -> bob.messages().send(ada.id(), "reply"));
    assertThat(unread(ada, room)).isOne();
  }

  @Test
  void onlyThoseWhomTheSettingAdmitsInviteOrAdd() {
    for (var standing : Standing.OTHERS) {
      var host = standing.toward(ada, site);
      for (var circle : Circle.values()) {
        ada.profile().update(ProfileUpdate.empty().withInvitesFrom(circle));

        assertBringingIn(host, ada, standing.isIn(circle) ? ACCEPTED : NOT_ACCEPTED);
      }
    }
  }

  @Test
  void oneWhoAcceptsNoInvitationsStillFoundsAndJoinsRooms() {
    var invitation = bob.invitations().invite(bob.rooms().create("invited").id(), ada.id());
    ada.profile().update(ProfileUpdate.empty().withInvitesFrom(Circle.NOBODY));

    ada.rooms().create(NewRoom.named("own").withMembers(List.of(ada.id(), bob.id())));
    ada.rooms().join(bob.rooms().create("public").id());
    ada.inviteLinks().join(bob.inviteLinks().create(bob.rooms().create("linked").id()).token());
    ada.invitations().accept(invitation.id());

    assertThat(ada.rooms().list(PageRequest.all()).items()).hasSize(4);
  }
}
