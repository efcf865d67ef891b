package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.domain.message.Message;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import java.util.List;

/** The emoji on a message. */
final class ReactionRoutes {
  record ReactionJson(String emoji, int count, boolean reacted) {
    static List<ReactionJson> on(Message message) {
      return message.reactions().stream()
          .map(
              one ->
                  new ReactionJson(
                      one.emoji(), one.count(), message.myReactions().contains(one.emoji())))
          .toList();
    }
  }

  private ReactionRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/api/v1/messages/{message_id}/reactions", ReactionRoutes::list);
    routes.post("/api/v1/messages/{message_id}/reactions/toggle", ReactionRoutes::toggle);
  }

  private static Reply list(Actor caller, Request request) {
    return Reply.ok(ReactionJson.on(Lookups.message(caller, request)));
  }

  private static Reply toggle(Actor caller, Request request) {
    String emoji = request.body().string("emoji");
    var message = Lookups.messageId(caller, request);
    return Reply.ok(ReactionJson.on(caller.messages().toggleReaction(message, emoji)));
  }
}
