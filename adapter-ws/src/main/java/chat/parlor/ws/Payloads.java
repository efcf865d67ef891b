package chat.parlor.ws;

import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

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

  record Presence(UUID userId, boolean online, @Nullable Instant lastSeen) {
    static Presence of(Event.PresenceChanged event) {
      return new Presence(
          event.userId().value(),
          event.presence().isOnline(),
          event.presence().lastSeen().orElse(null));
    }
  }
}
