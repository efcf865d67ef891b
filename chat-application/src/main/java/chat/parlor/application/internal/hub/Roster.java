package chat.parlor.application.internal.hub;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    Attendee(UserId user) {
      this.user = user;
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
    final Set<Attendee> attendees = new LinkedHashSet<>();
    Conversation conversation;

    Topic(Conversation conversation) {
      this.conversation = conversation;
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

  Attendee add(Mailbox mailbox) {
    var attendee = attendees.computeIfAbsent(mailbox.user(), Attendee::new);
    attendee.mailboxes.add(mailbox);
    return attendee;
  }

  /** Forgets a user who has no subscription left. */
  void dropIfIdle(Attendee attendee) {
    if (!attendee.mailboxes.isEmpty()) return;
    List.copyOf(attendee.topics).forEach(topic -> leave(attendee, topic));
    attendees.remove(attendee.user);
  }

  void join(Attendee attendee, Conversation conversation) {
    var topic = topics.computeIfAbsent(conversation.id(), id -> new Topic(conversation));
    topic.attendees.add(attendee);
    attendee.topics.add(topic);
  }

  void leave(Attendee attendee, Topic topic) {
    attendee.topics.remove(topic);
    topic.attendees.remove(attendee);
    if (topic.attendees.isEmpty()) topics.remove(topic.conversation.id());
  }
}
