package chat.parlor.application.internal.notice;

import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.message.MessageId;
import java.util.List;

/** A change of which one member alone is told. */
public sealed interface OwnChange {
  Event event(ConversationId id, long rev);

  /** They changed a preference, cleared the history, or changed whether it is on their list. */
  record Arranged(Conversation conversation, OwnView view) implements OwnChange {
    @Override
    public Event event(ConversationId id, long rev) {
      return Event.ViewUpdated.of(conversation, view);
    }
  }

  /** They hid a message. */
  record Hid(MessageId message) implements OwnChange {
    @Override
    public Event event(ConversationId id, long rev) {
      return Event.MessageHidden.of(id, rev, message);
    }
  }

  /** These are now their reactions to a message. */
  record Reacted(MessageId message, List<String> emoji) implements OwnChange {
    @Override
    public Event event(ConversationId id, long rev) {
      return Event.MyReactionsChanged.of(id, rev, message, emoji);
    }
  }
}
