package chat.parlor.application.internal.hub;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which users are subscribed on this node, and which conversations each of them is in. */
final class Roster {
  private final Map<UserId, Attendee> attendees = new HashMap<>();
  private final Map<ConversationId, Topic> topics = new HashMap<>();
  private final Supplier<Peers> peers;

  Roster(Supplier<Peers> peers) {
    this.peers = peers;
  }

  Peers peers() {
    return peers.get();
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

  Set<ConversationId> conversations() {
    return topics.keySet();
  }

  boolean isOnline(UserId user) {
    var attendee = attendees.get(user);
    return attendee != null && attendee.isOnline();
  }

  /** Adds a user who has no subscription here yet. */
  Attendee add(Exposure exposure) {
    var attendee = new Attendee(exposure);
    attendees.put(attendee.user, attendee);
    peers().listen(attendee.user.value());
    return attendee;
  }

  /** Forgets a user who has no subscription left. */
  void dropIfIdle(Attendee attendee) {
    if (!attendee.mailboxes.isEmpty()) return;
    List.copyOf(attendee.topics).forEach(topic -> unseat(attendee, topic));
    attendees.remove(attendee.user);
    peers().ignore(attendee.user.value());
  }

  /** Starts to watch a conversation. Someone must be seated there next. */
  Topic open(Conversation conversation) {
    var topic = new Topic(conversation);
    topics.put(topic.id(), topic);
    peers().listen(topic.id().value());
    return topic;
  }

  /** Puts a subscriber in a conversation, or notes their new role there. */
  void seat(Attendee attendee, Topic topic, Role role) {
    topic.attendees.put(attendee, role);
    attendee.topics.add(topic);
  }

  /** The user is a member no more, as of the conversation's present {@code rev}. */
  void part(Attendee attendee, Topic topic) {
    attendee.partedAt(topic.id(), topic.rev);
    unseat(attendee, topic);
  }

  private void unseat(Attendee attendee, Topic topic) {
    if (!attendee.topics.remove(topic)) return;
    topic.attendees.remove(attendee);
    if (topic.attendees.isEmpty()) {
      topics.remove(topic.id());
      peers().ignore(topic.id().value());
    }
  }
}
