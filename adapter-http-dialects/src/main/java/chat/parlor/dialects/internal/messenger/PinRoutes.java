package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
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
            number -> caller.messages().pinAsLatest(chat, caller.numbers().message(number)),
            () -> caller.messages().unpinAll(chat));
    return ChatJson.ok(caller, chat);
  }
}
