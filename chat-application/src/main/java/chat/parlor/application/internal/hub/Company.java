package chat.parlor.application.internal.hub;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.hub.Roster.Attendee;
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

  /** A user's profile, and who may see what of it, at one moment. */
  public record Portrait(User user, Exposure exposure) {}

  Company(Roster roster, Courier courier, Departures departures) {
    this.roster = roster;
    this.courier = courier;
    this.departures = departures;
  }

  /** A user's true presence, given what storage says of when they were last seen. */
  public Presence presence(UserId user, @Nullable Instant storedLastSeen) {
    return roster.isOnline(user)
        ? Presence.online()
        : Presence.offline(departures.lastSeen(user, storedLastSeen));
  }

  /** How many of a conversation's members the viewer sees online. */
  public int onlineCount(ConversationId conversation, UserId viewer) {
    var topic = roster.topic(conversation);
    return topic == null
        ? 0
        : (int)
            topic.attendees.keySet().stream()
                .filter(attendee -> attendee.isSeenOnlineBy(viewer))
                .count();
  }

  /** All whom the viewer sees online, or with no viewer, all who are. */
  public List<UserId> online(@Nullable UserId viewer) {
    return roster.attendees().stream()
        .filter(attendee -> viewer == null ? attendee.isOnline() : attendee.isSeenOnlineBy(viewer))
        .map(attendee -> attendee.user)
        .toList();
  }

  /** Tells the other members that a member's markers moved. */
  public void receipt(Membership from, Event event) {
    forEachOther(from, attendee -> courier.tell(attendee, event));
  }

  /** Tells the other members that one is typing, but not across a block. */
  public void typing(Membership from, Exposure exposure) {
    var event = new Event.Typing(from.conversationId(), from.userId());
    forEachOther(
        from,
        attendee -> {
          if (!exposure.isPartedFrom(attendee.exposure)) courier.tell(attendee, event);
        });
  }

  /**
   * Tells the user and their company what each now sees of them, where that has changed. One from
   * whom the user's presence has just been hidden sees them go offline.
   */
  public void portraitChanged(
      Portrait before,
      Portrait after,
      List<Membership> memberships,
      @Nullable Instant storedLastSeen) {
    var id = after.user().id();
    var presence = presence(id, storedLastSeen);
    var company = new HashSet<Attendee>();
    memberships.forEach(membership -> forEachOther(membership, company::add));
    var events = new HashMap<Object, Event>();
    for (var viewer : company) {
      var then = before.exposure().toward(viewer.user);
      var now = after.exposure().toward(viewer.user);
      var profile = now.show(after.user());
      if (!profile.equals(then.show(before.user()))) {
        courier.tell(
            viewer, events.computeIfAbsent(profile, same -> new Event.UserUpdated(profile)));
      }
      var seen = now.show(presence);
      if (!seen.equals(then.show(presence))) {
        courier.tell(
            viewer, events.computeIfAbsent(seen, same -> new Event.PresenceChanged(id, seen)));
      }
    }
    var self = roster.attendee(id);
    if (self == null) return;
    self.exposure = after.exposure();
    if (!before.user().equals(after.user())
        || !before.exposure().privacy().equals(after.exposure().privacy())) {
      courier.tell(self, new Event.UserUpdated(after.user()));
    }
  }

  void cameOnline(Attendee subject) {
    tellOf(subject, Presence.online());
  }

  void wentOffline(Attendee subject, Instant now) {
    departures.note(subject.user, now);
    tellOf(subject, Presence.offline(now));
  }

  private void tellOf(Attendee subject, Presence presence) {
    var company = new HashSet<Attendee>();
    for (var topic : subject.topics) {
      topic.forEachInEarshotOf(Objects.requireNonNull(topic.attendees.get(subject)), company::add);
    }
    company.remove(subject);
    var event = new Event.PresenceChanged(subject.user, presence);
    for (var viewer : company) {
      if (subject.exposure.toward(viewer.user).showsPresence()) courier.tell(viewer, event);
    }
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
