package chat.parlor.application.internal.hub;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.Anonymity;
import chat.parlor.domain.conversation.internal.Signals;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which users are subscribed on this node, and which conversations each of them is in. */
final class Roster {
  private final Map<UserId, Attendee> attendees = new HashMap<>();
  private final Map<ConversationId, Topic> topics = new HashMap<>();

  /** A user with at least one subscription. */
  static final class Attendee {
    final UserId user;
    final List<Mailbox> mailboxes = new ArrayList<>(1);
    final Set<Topic> topics = new HashSet<>();

    Exposure exposure;

    Attendee(Exposure exposure) {
      user = exposure.user();
      this.exposure = exposure;
    }

    boolean isSeenOnlineBy(UserId viewer) {
      return isOnline() && exposure.toward(viewer).showsPresence();
    }

    boolean isOnline() {
      for (var mailbox : mailboxes) {
        if (!mailbox.isPassive()) return true;
      }
      return false;
    }
  }

  /** A conversation with at least one subscribed member, as they last heard of it. */
  static final class Topic {
    final Map<Attendee, Role> attendees = new LinkedHashMap<>();
    Conversation conversation;

    Topic(Conversation conversation) {
      this.conversation = conversation;
    }

    /** Visits the subscribers who may know of a member with this role. */
    void forEachAwareOf(Role role, Consumer<Attendee> visit) {
      attendees.forEach(
          (attendee, theirs) -> {
            if (!Anonymity.parts(conversation, role, theirs)) visit.accept(attendee);
          });
    }

    /** Visits those whom a member's typing, receipts and presence reach. */
    void forEachInEarshotOf(Role role, Consumer<Attendee> visit) {
      if (Signals.areCarriedBy(conversation)) forEachAwareOf(role, visit);
    }
  }

  @Nullable Attendee attendee(UserId user) {
    return attendees.get(user);
  }

  @Nullable Topic topic(ConversationId conversation) {
    return topics.get(conversation);
  }

  List<Mailbox> mailboxes() {
    return mailboxesOf(attendees.values());
  }

  static List<Mailbox> mailboxesOf(Collection<Attendee> attendees) {
    return attendees.stream().flatMap(attendee -> attendee.mailboxes.stream()).toList();
  }

  Collection<Attendee> attendees() {
    return attendees.values();
  }

  boolean isOnline(UserId user) {
    var attendee = attendees.get(user);
    return attendee != null && attendee.isOnline();
  }

  Attendee add(Mailbox mailbox, Exposure exposure) {
    var attendee = attendees.computeIfAbsent(mailbox.user(), user -> new Attendee(exposure));
    attendee.exposure = exposure;
    attendee.mailboxes.add(mailbox);
    return attendee;
  }

  /** Forgets a user who has no subscription left. */
  void dropIfIdle(Attendee attendee) {
    if (!attendee.mailboxes.isEmpty()) return;
    List.copyOf(attendee.topics).forEach(topic -> leave(attendee, topic));
    attendees.remove(attendee.user);
  }

  /** Puts a subscriber in a conversation, or notes their new role there. */
  void join(Attendee attendee, Conversation conversation, Role role) {
    var topic = topics.computeIfAbsent(conversation.id(), id -> new Topic(conversation));
    topic.attendees.put(attendee, role);
    attendee.topics.add(topic);
  }

  void leave(Attendee attendee, Topic topic) {
    attendee.topics.remove(topic);
    topic.attendees.remove(attendee);
    if (topic.attendees.isEmpty()) topics.remove(topic.conversation.id());
  }

  /** Forgets a conversation that is gone. */
  void dissolve(ConversationId conversation) {
    var topic = topics.remove(conversation);
    if (topic != null) topic.attendees.keySet().forEach(attendee -> attendee.topics.remove(topic));
  }
}
