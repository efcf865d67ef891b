package chat.parlor.application.internal.hub;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What users learn of one another that takes no {@code rev}: presence, profiles, typing and
 * receipts. It travels only through small conversations. Used under the {@link Hub}'s lock.
 */
public final class Company {
  private final Roster roster;
  private final Courier courier;
  private final Departures departures;

  Company(Roster roster, Courier courier, Departures departures) {
    this.roster = roster;
    this.courier = courier;
    this.departures = departures;
  }

  /** A user's presence on this node, given what storage says of when they were last seen. */
  public Presence presence(UserId user, @Nullable Instant storedLastSeen) {
    return roster.isOnline(user)
        ? Presence.online()
        : Presence.offline(departures.lastSeen(user, storedLastSeen));
  }

  public boolean isOnline(UserId user) {
    return roster.isOnline(user);
  }

  /** How many of a conversation's members the viewer sees online on this node. */
  public int onlineCount(ConversationId conversation, UserId viewer) {
    var topic = roster.topic(conversation);
    return topic == null
        ? 0
        : (int)
            topic.attendees.keySet().stream()
                .filter(attendee -> attendee.isSeenOnlineBy(viewer))
                .count();
  }

  /** All whom the viewer sees online on this node, or with no viewer, all who are. */
  public List<UserId> online(@Nullable UserId viewer) {
    return roster.attendees().stream()
        .filter(attendee -> viewer == null ? attendee.isOnline() : attendee.isSeenOnlineBy(viewer))
        .map(attendee -> attendee.user)
        .toList();
  }

  /** Tells the other members that a member's markers moved. */
  void receipt(Membership from, Event event) {
    forEachOther(from, attendee -> courier.tell(attendee, event));
  }

  /** Tells the other members that one is typing, but not across a block. */
  void typing(Membership from, Exposure exposure) {
    var event = Event.Typing.of(from.conversationId(), from.userId());
    forEachOther(
        from,
        attendee -> {
          if (!exposure.isPartedFrom(attendee.exposure)) courier.tell(attendee, event);
        });
  }

  /** Tells the company of a user with these memberships that they came or went. */
  public void presenceChanged(Exposure subject, List<Membership> memberships, Presence presence) {
    tellOf(subject, companyOf(memberships), presence);
  }

  /** Corrects what this node has just said of a member who is online on another. */
  void present(Membership member, Exposure exposure) {
    if (!roster.isOnline(member.userId())) {
      presenceChanged(exposure, List.of(member), Presence.online());
    }
  }

  /** Tells the user and their company what each now sees of them, where that has changed. */
  void portraitChanged(Notice.PortraitChanged notice) {
    var before = notice.before();
    var after = notice.after();
    var company = companyOf(notice.memberships());
    var events = new HashMap<User, Event>();
    for (var viewer : company) {
      var profile = after.shownTo(viewer.user);
      if (!profile.equals(before.shownTo(viewer.user))) {
        courier.tell(viewer, events.computeIfAbsent(profile, Event.UserUpdated::of));
      }
    }
    if (!company.isEmpty() && !before.exposure().equals(after.exposure())) {
      roster.peers().lookUp(notice.user(), isElsewhere -> exposureChanged(notice, isElsewhere));
    }

    var self = roster.attendee(notice.user());
    if (self == null) return;
    self.exposure = after.exposure();
    if (!before.user().equals(after.user())
        || !before.exposure().privacy().equals(after.exposure().privacy())) {
      courier.tell(self, Event.UserUpdated.of(after.user()));
    }
  }

  void cameOnline(Attendee subject) {
    moved(subject, Presence.online());
  }

  void wentOffline(Attendee subject, Instant now) {
    departures.note(subject.user, now);
    moved(subject, Presence.offline(now));
  }

  /** One from whom the user's presence has just been hidden sees them go offline. */
  private void exposureChanged(Notice.PortraitChanged notice, boolean isElsewhere) {
    var user = notice.user();
    var presence = isElsewhere ? Presence.online() : presence(user, notice.lastSeen().orElse(null));
    var events = new HashMap<Presence, Event>();
    for (var viewer : companyOf(notice.memberships())) {
      var seen = notice.after().exposure().toward(viewer.user).show(presence);
      if (!seen.equals(notice.before().exposure().toward(viewer.user).show(presence))) {
        courier.tell(
            viewer, events.computeIfAbsent(seen, same -> Event.PresenceChanged.of(user, seen)));
      }
    }
  }

  private void moved(Attendee subject, Presence presence) {
    if (roster.peers().sharesPresence()) {
      roster.peers().presenceMoved(subject.user);
      return;
    }
    var company = new HashSet<Attendee>();
    for (var topic : subject.topics) {
      topic.forEachInEarshotOf(Objects.requireNonNull(topic.attendees.get(subject)), company::add);
    }
    company.remove(subject);
    tellOf(subject.exposure, company, presence);
  }

  private void tellOf(Exposure subject, Set<Attendee> company, Presence presence) {
    var event = Event.PresenceChanged.of(subject.user(), presence);
    for (var viewer : company) {
      if (subject.toward(viewer.user).showsPresence()) courier.tell(viewer, event);
    }
  }

  private Set<Attendee> companyOf(List<Membership> memberships) {
    var company = new HashSet<Attendee>();
    memberships.forEach(membership -> forEachOther(membership, company::add));
    return company;
  }

  private void forEachOther(Membership member, Consumer<Attendee> visit) {
    var topic = roster.topic(member.conversationId());
    if (topic == null) return;
    topic.forEachInEarshotOf(
        member.role(),
        attendee -> {
          if (!attendee.user.equals(member.userId())) visit.accept(attendee);
        });
  }
}
