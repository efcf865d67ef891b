package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.routing.Reply;
import chat.parlor.routing.Request;
import chat.parlor.routing.Routes;
import chat.parlor.wire.Form;
import java.util.Optional;

/** A chat's one pinned message, which is the latest of the core's pins. */
final class PinRoutes {
  private PinRoutes() {}

  static void addTo(Routes routes) {
    routes.post("/api/v1/chats/{chat_id}/pin", PinRoutes::set);
  }

  private static Reply set(Actor caller, Request request) {
    var body = request.body();
    var chat = Lookups.chat(caller, request);
    // Only an outright null clears, so that a misspelt field does not wipe every pin.
    Optional<Optional<Long>> given =
        Form.of(body, Optional.<Optional<Long>>empty())
            .clearable(
                "message_id", body::integer, (none, id) -> Optional.of(Optional.ofNullable(id)))
            .result();
    given
        .orElseThrow(() -> Refusal.invalid("message_id", "is required. To unpin, send null"))
        .ifPresentOrElse(
            number -> pin(caller, chat, caller.numbers().message(number)),
            () -> caller.messages().unpinAll(chat));
    return ChatJson.ok(caller, chat);
  }

  private static void pin(Actor caller, ConversationId chat, MessageId message) {
    var messages = caller.messages();
    messages.pin(chat, message);
    var latest = messages.pins(chat, PageRequest.first(1)).items();
    if (latest.stream().allMatch(pin -> pin.id().equals(message))) return;
    // It was pinned before another, and a second pinning does not move it.
    messages.unpin(chat, message);
    messages.pin(chat, message);
  }
}
