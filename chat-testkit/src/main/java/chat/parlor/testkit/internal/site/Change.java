package chat.parlor.testkit.internal.site;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import java.util.List;
import java.util.Optional;

/** An event that takes a rev, in a form that is easy to compare. */
public record Change(ConversationId conversation, long rev, String what) {
  public static List<Change> among(List<Event> events) {
    return events.stream().flatMap(event -> of(event).stream()).toList();
  }

  public static Optional<Change> of(Event event) {
    if (event instanceof Event.MessageCreated it) return of(it.message(), "created");
    if (event instanceof Event.MessageEdited it) return of(it.message(), "edited");
    if (event instanceof Event.MessageDeleted it) return of(it.message(), "deleted");
    if (event instanceof Event.MessageUpdated it) return of(it.message(), "updated");
    if (event instanceof Event.MemberJoined it) return of(it.member(), "joined");
    if (event instanceof Event.MemberUpdated it) return of(it.member(), "role");
    if (event instanceof Event.MemberLeft it) return of(it.member(), "left");
    if (event instanceof Event.ConversationUpdated it) return of(it.conversation(), "settings");
    if (event instanceof Event.ConversationDeleted it) return of(it.conversation(), "gone");
    if (event instanceof Event.ViewUpdated it) return of(it.conversation(), "view");
    if (event instanceof Event.MessageHidden it) return of(it.conversationId(), it.rev(), "hidden");
    if (event instanceof Event.MyReactionsChanged it) {
      return of(it.conversationId(), it.rev(), "my reactions");
    }
    return Optional.empty();
  }

  private static Optional<Change> of(Message message, String what) {
    return of(message.conversationId(), message.rev(), what);
  }

  private static Optional<Change> of(Member member, String what) {
    return of(member.membership().conversationId(), member.membership().rev(), what);
  }

  private static Optional<Change> of(Conversation conversation, String what) {
    return of(conversation.id(), conversation.rev(), what);
  }

  private static Optional<Change> of(ConversationId conversation, long rev, String what) {
    return Optional.of(new Change(conversation, rev, what));
  }
}
