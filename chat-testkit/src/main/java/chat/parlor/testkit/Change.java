package chat.parlor.testkit;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import java.util.List;
import java.util.Optional;

/** An event that takes a rev, in a form that is easy to compare. */
record Change(ConversationId conversation, long rev, String what) {
  static List<Change> among(List<Event> events) {
    return events.stream().flatMap(event -> of(event).stream()).toList();
  }

  private static Optional<Change> of(Event event) {
    if (event instanceof Event.MessageCreated created) return of(created.message(), "created");
    if (event instanceof Event.MessageEdited edited) return of(edited.message(), "edited");
    if (event instanceof Event.MessageDeleted deleted) return of(deleted.message(), "deleted");
    if (event instanceof Event.MemberJoined joined) return of(joined.member(), "joined");
    if (event instanceof Event.MemberLeft left) return of(left.member(), "left");
    return Optional.empty();
  }

  private static Optional<Change> of(Message message, String what) {
    return Optional.of(new Change(message.conversationId(), message.rev(), what));
  }

  private static Optional<Change> of(Member member, String what) {
    return Optional.of(
        new Change(member.membership().conversationId(), member.membership().rev(), what));
  }
}
