package chat.parlor.application.internal.hub;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.Anonymity;
import chat.parlor.domain.conversation.internal.Signals;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A conversation with a subscribed member on this node, as they last heard of it. */
final class Topic {
  final Map<Attendee, Role> attendees = new LinkedHashMap<>();

  /** For its kind and its size. Its counters are those below. */
  Conversation conversation;

  long rev;
  long lastSeq;

  /** No membership has changed between this {@code rev} and the present one. */
  long membersRev;

  @Nullable Lag lag;

  Topic(Conversation conversation) {
    this.conversation = conversation;
    rev = conversation.rev();
    lastSeq = conversation.lastSeq();
    membersRev = rev;
  }

  ConversationId id() {
    return conversation.id();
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
