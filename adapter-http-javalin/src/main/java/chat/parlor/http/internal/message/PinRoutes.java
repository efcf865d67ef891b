package chat.parlor.http.internal.message;

import chat.parlor.Actor;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.MessageJson;

/** The pinned messages of a conversation. */
public final class PinRoutes {
  private PinRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/conversations/{conversation_id}/pins", PinRoutes::list);
    routes.put("/conversations/{conversation_id}/pins/{message_id}", PinRoutes::pin);
    routes.delete("/conversations/{conversation_id}/pins/{message_id}", PinRoutes::unpin);
  }

  private static Reply list(Actor caller, Request request) {
    var page = caller.messages().pins(request.conversationId(), request.query().page());
    return Reply.page(request, page, MessageJson::of);
  }

  private static Reply pin(Actor caller, Request request) {
    caller.messages().pin(request.conversationId(), request.messageId());
    return Reply.noContent();
  }

  private static Reply unpin(Actor caller, Request request) {
    caller.messages().unpin(request.conversationId(), request.messageId());
    return Reply.noContent();
  }
}
