package chat.parlor.application.internal.cluster;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.hub.Repairs;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.internal.Profiles;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Reads what another node may have changed for a user who is subscribed on this one. */
final class Inquiry {
  private Inquiry() {}

  static Repairs.Finding into(Stores stores, Repairs.Belief belief, Instant now) {
    var portrait = Regards.portrait(stores, belief.user());
    if (!Profiles.isActive(portrait.user(), now)) {
      return new Repairs.Finding(
          belief, belief.mailboxes(), portrait.exposure(), List.of(), List.of());
    }
    var signedOut =
        belief.mailboxes().stream()
            .filter(
                mailbox ->
                    mailbox
                        .login()
                        .filter(login -> stores.logins().find(login.id()).isEmpty())
                        .isPresent())
            .toList();
    var seats = stores.seats(belief.user());
    var unknown =
        seats.stream()
            .filter(seat -> !belief.hasSeatIn(seat.conversation().id()))
            .map(seat -> new Repairs.NewSeat(seat.membership(), Replay.ofJoin(stores, seat)))
            .toList();
    return new Repairs.Finding(
        belief,
        signedOut,
        portrait.exposure(),
        seats.stream().map(Seat::membership).toList(),
        unknown);
  }

  /** Empty if the invitation has gone with its room. */
  static Optional<Notice> into(Stores stores, InvitationId id) {
    return stores
        .invitations()
        .find(id)
        .flatMap(
            invitation ->
                stores
                    .findConversation(invitation.roomId())
                    .map(
                        room ->
                            new Notice.InvitationChanged(
                                invitation,
                                room,
                                Regards.portrait(stores, invitation.inviterId()))));
  }
}
