package chat.parlor.http.internal.conversation;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.ConversationJson;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;

/** What a user arranges for themselves alone. */
public final class OwnViewRoutes {
  private OwnViewRoutes() {}

  public static void addTo(Routes routes) {
    routes.getThatWrites("/conversations/saved", OwnViewRoutes::saved);
    routes.patch("/conversations/{conversation_id}/preferences", OwnViewRoutes::setPreferences);
    routes.post("/conversations/{conversation_id}/clear", OwnViewRoutes::clear);
    routes.delete("/conversations/{conversation_id}", OwnViewRoutes::remove);
  }

  private static Reply saved(Actor caller, Request request) {
    return Reply.ok(ConversationJson.of(caller.conversations().saved()));
  }

  private static Reply setPreferences(Actor caller, Request request) {
    RequestObject body = request.body();
    PreferenceUpdate update =
        Form.patch(body, PreferenceUpdate.empty())
            .optional("muted", body::flag, PreferenceUpdate::withMuted)
            .optional("archived", body::flag, PreferenceUpdate::withArchived)
            .optional("pinned", body::flag, PreferenceUpdate::withPinned)
            .result();
    ConversationView view = caller.conversations().setPreferences(request.conversationId(), update);
    return Reply.ok(ConversationJson.of(view));
  }

  private static Reply clear(Actor caller, Request request) {
    caller.conversations().clear(request.conversationId());
    return Reply.noContent();
  }

  private static Reply remove(Actor caller, Request request) {
    caller.conversations().remove(request.conversationId());
    return Reply.noContent();
  }
}
