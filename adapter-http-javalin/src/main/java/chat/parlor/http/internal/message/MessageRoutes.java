package chat.parlor.http.internal.message;

import chat.parlor.Actor;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.message.Message;
import chat.parlor.http.internal.Query;
import chat.parlor.http.internal.Reply;
import chat.parlor.http.internal.Request;
import chat.parlor.http.internal.Routes;
import chat.parlor.wire.MessageJson;
import chat.parlor.wire.RequestObject;
import java.util.function.Function;

/** Sending, reading, editing and deleting messages. */
public final class MessageRoutes {
  private MessageRoutes() {}

  public static void addTo(Routes routes) {
    addTarget(
        routes,
        "/conversations/{conversation_id}/messages",
        request -> Target.conversation(request.conversationId()));
    addTarget(routes, "/rooms/{room_id}/messages", request -> Target.room(request.roomId()));
    addTarget(routes, "/dms/{user_id}/messages", request -> Target.user(request.userId()));
    routes.get("/messages/{message_id}", MessageRoutes::get);
    routes.patch("/messages/{message_id}", MessageRoutes::edit);
    routes.delete("/messages/{message_id}", MessageRoutes::delete);
  }

  private static void addTarget(Routes routes, String path, Function<Request, Target> target) {
    routes.post(path, (caller, request) -> send(caller, target.apply(request), request.body()));
    routes.get(path, (caller, request) -> history(caller, target.apply(request), request));
  }

  private static Reply send(Actor caller, Target target, RequestObject body) {
    Draft draft =
        Draft.of(target, body.string("content"))
            .withClientId(body.optionalString("client_id").orElse(null));
    Sent sent = caller.messages().send(draft);
    MessageJson message = MessageJson.of(sent.message());
    return sent.isRepeat() ? Reply.ok(message) : Reply.created(message);
  }

  private static Reply history(Actor caller, Target target, Request request) {
    Query query = request.query();
    HistoryQuery bounds = HistoryQuery.all();
    bounds = query.time("before").map(bounds::withBefore).orElse(bounds);
    bounds = query.integer("before_seq").map(bounds::withBeforeSeq).orElse(bounds);
    bounds = query.integer("after_seq").map(bounds::withAfterSeq).orElse(bounds);
    return Reply.page(
        request, caller.messages().history(target, bounds, query.page()), MessageJson::of);
  }

  private static Reply get(Actor caller, Request request) {
    return Reply.ok(MessageJson.of(caller.messages().get(request.messageId())));
  }

  private static Reply edit(Actor caller, Request request) {
    Message edited = caller.messages().edit(request.messageId(), request.body().string("content"));
    return Reply.ok(MessageJson.of(edited));
  }

  private static Reply delete(Actor caller, Request request) {
    caller.messages().delete(request.messageId());
    return Reply.noContent();
  }
}
