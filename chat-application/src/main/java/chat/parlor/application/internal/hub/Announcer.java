package chat.parlor.application.internal.hub;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.conversation.internal.Signals;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Regard;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a notice whose turn has come into events. It visits a conversation's subscribers, never its
 * members.
 */
final class Announcer {
  private final Roster roster;
  private final Courier courier;
  private final Company company;

  Announcer(Roster roster, Courier courier, Company company) {
    this.roster = roster;
    this.courier = courier;
    this.company = company;
  }

  void announce(Notice.Placed notice, Topic topic) {
    if (notice instanceof Notice.Change change) topic.rev = change.rev();
    if (notice instanceof Notice.MessageChanged message) {
      messageChanged(message, topic);
    } else if (notice instanceof Notice.Receipt receipt) {
      var event = Event.Receipt.of(receipt.member());
      tellMember(topic, receipt.member().userId(), event);
      company.receipt(receipt.member(), event);
    } else if (notice instanceof Notice.Typing typing) {
      company.typing(typing.member(), typing.exposure());
    } else if (notice instanceof Notice.ViewChanged view) {
      tellMember(topic, view.user(), view.event());
    } else if (notice instanceof Notice.MemberChanged member) {
      memberChanged(member, topic);
    } else if (notice instanceof Notice.Present present) {
      company.present(present.member(), present.exposure());
    } else if (notice instanceof Notice.RoomChanged room) {
      roomChanged(room, topic);
    }
  }

  /** Tells the invitee, and the inviter while they are in the room. */
  void invitationChanged(Notice.InvitationChanged notice) {
    var invitation = notice.invitation();
    var invitee = roster.attendee(invitation.inviteeId());
    if (invitee != null && invitee.isNews(invitation)) {
      courier.tell(invitee, notice.event(notice.inviter().shownTo(invitee.user)));
    }
    var inviter = roster.attendee(invitation.inviterId());
    if (inviter != null && inviter.isNews(invitation)) {
      tellMember(
          roster.topic(invitation.roomId()),
          inviter.user,
          notice.event(notice.inviter().shownTo(inviter.user)));
    }
  }

  private void messageChanged(Notice.MessageChanged notice, Topic topic) {
    topic.lastSeq = Math.max(topic.lastSeq, notice.message().seq());
    var event = notice.event();
    var blind = notice.blind();
    int size = notice.size();
    for (var attendee : topic.attendees.keySet()) {
      if (blind.isEmpty() || !blind.contains(attendee.user)) courier.tell(attendee, event, size);
    }
  }

  private void roomChanged(Notice.RoomChanged notice, Topic topic) {
    topic.conversation = notice.room();
    var event = notice.event();
    topic.attendees.keySet().forEach(attendee -> courier.tell(attendee, event));
    if (notice.isDeleted()) {
      List.copyOf(topic.attendees.keySet()).forEach(attendee -> roster.part(attendee, topic));
    }
  }

  /** A join is the joiner's first event, and a leave the leaver's last. */
  private void memberChanged(Notice.MemberChanged notice, Topic topic) {
    var change = notice.change();
    var membership = change.membership();
    topic.conversation = change.conversation();
    topic.membersRev = notice.rev();
    var subject = roster.attendee(notice.user());
    if (subject != null && (change.isJoin() || subject.topics.contains(topic))) {
      roster.seat(subject, topic, membership.role());
    }

    if (subject != null && change.isJoin()) {
      subject.heardJoins.add(new Attendee.Join(topic.id(), notice.rev()));
    }

    var presence = company.presence(notice.user(), notice.lastSeen().orElse(null));
    var exposure = notice.member().exposure();
    var events = new HashMap<Regard, Event>();
    Consumer<Attendee> tell =
        attendee ->
            courier.tell(
                attendee,
                events.computeIfAbsent(
                    exposure.toward(attendee.user),
                    regard ->
                        notice.event(regard.show(notice.member().user()), regard.show(presence))));
    if (subject != null && subject.topics.contains(topic)) tell.accept(subject);
    topic.forEachAwareOf(
        change.prominence(),
        attendee -> {
          if (!attendee.equals(subject)) tell.accept(attendee);
        });
    if (presence.isOnline() && Signals.areCarriedBy(change.conversation())) {
      roster.peers().spread(List.of(new Notice.Present(membership, exposure)));
    }
    if (subject != null && !membership.isActive()) roster.part(subject, topic);
  }

  private void tellMember(@Nullable Topic topic, UserId user, Event event) {
    var attendee = roster.attendee(user);
    if (attendee != null && attendee.topics.contains(topic)) courier.tell(attendee, event);
  }
}
