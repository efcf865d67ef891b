package chat.parlor.http.internal.message;

import chat.parlor.Actor;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.Reaction;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;

/** The emoji on a message. */
public final class ReactionRoutes {
  record OwnReactionJson(String emoji, int count, boolean reacted) {
    static OwnReactionJson of(Reaction reaction, Message message) {
      return new OwnReactionJson(
          reaction.emoji(), reaction.count(), message.myReactions().contains(reaction.emoji()));
    }
  }

  private ReactionRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/messages/{message_id}/reactions", ReactionRoutes::list);
    routes.put("/messages/{message_id}/reactions/{emoji}", ReactionRoutes::react);
    routes.delete("/messages/{message_id}/reactions/{emoji}", ReactionRoutes::unreact);
  }

  private static Reply list(Actor caller, Request request) {
    Message message = caller.messages().get(request.messageId());
    return Reply.ok(
        message.reactions().stream().map(each -> OwnReactionJson.of(each, message)).toList());
  }

  private static Reply react(Actor caller, Request request) {
    caller.messages().react(request.messageId(), request.pathText("emoji"));
    return Reply.noContent();
  }

  private static Reply unreact(Actor caller, Request request) {
    caller.messages().unreact(request.messageId(), request.pathText("emoji"));
    return Reply.noContent();
  }
}
