package chat.parlor.ws;

import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.wire.internal.OwnViewJson;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;

/** The payloads that only frames have. The others are shared with HTTP. */
final class Payloads {
  private Payloads() {}

  record Ready(UUID userId) {}

  record Done() {}

  record Stored(UUID id, UUID conversationId, long seq, long rev) {
    static Stored of(Message message) {
      return new Stored(
          message.id().value(), message.conversationId().value(), message.seq(), message.rev());
    }
  }

  record Receipt(UUID conversationId, UUID userId, long readSeq, long deliveredSeq) {
    static Receipt of(Membership membership) {
      return new Receipt(
          membership.conversationId().value(),
          membership.userId().value(),
          membership.readSeq(),
          membership.deliveredSeq());
    }
  }

  record Typing(UUID conversationId, UUID userId) {
    static Typing of(Event.Typing event) {
      return new Typing(event.conversationId().value(), event.userId().value());
    }
  }

  record ViewUpdated(UUID conversationId, long rev, @JsonUnwrapped OwnViewJson view) {
    static ViewUpdated of(Event.ViewUpdated event) {
      return new ViewUpdated(
          event.conversation().id().value(),
          event.ownView().rev(),
          OwnViewJson.of(event.ownView(), event.conversation()));
    }
  }

  record Hidden(UUID conversationId, long rev, List<UUID> hidden) {
    static Hidden of(Event.MessageHidden event) {
      return new Hidden(
          event.conversationId().value(), event.rev(), List.of(event.messageId().value()));
    }
  }

  record MyReactions(UUID conversationId, long rev, UUID messageId, List<String> myReactions) {
    static MyReactions of(Event.MyReactionsChanged event) {
      return new MyReactions(
          event.conversationId().value(),
          event.rev(),
          event.messageId().value(),
          event.myReactions());
    }
  }
}
