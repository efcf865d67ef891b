package chat.parlor.http.internal.message;

import chat.parlor.Actor;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.routing.internal.Query;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Drafts;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.MessageJson;
import chat.parlor.wire.internal.RequestObject;
import java.util.List;
import java.util.function.Function;

/** Sending, reading, editing, deleting and forwarding messages. */
public final class MessageRoutes {
  /** For whom a message is deleted. The last two are the same. */
  private enum Audience {
    ME,
    EVERYONE,
    ALL
  }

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
    routes.get("/messages/{message_id}/thread", MessageRoutes::thread);
    routes.post("/messages/{message_id}/forward", MessageRoutes::forward);
  }

  private static void addTarget(Routes routes, String path, Function<Request, Target> target) {
    routes.post(path, (caller, request) -> send(caller, target.apply(request), request.body()));
    routes.get(path, (caller, request) -> history(caller, target.apply(request), request));
  }

  private static Reply send(Actor caller, Target target, RequestObject body) {
    Sent sent = caller.messages().send(Drafts.read(body, target));
    MessageJson message = MessageJson.of(sent.message());
    return sent.isRetry() ? Reply.ok(message) : Reply.created(message);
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
    Audience audience =
        request.query().choice("for", List.of(Audience.values())).orElse(Audience.EVERYONE);
    if (audience == Audience.ME) {
      caller.messages().hide(request.messageId());
    } else {
      caller.messages().delete(request.messageId());
    }
    return Reply.noContent();
  }

  private static Reply thread(Actor caller, Request request) {
    var page = caller.messages().thread(request.messageId(), request.query().page());
    return Reply.page(request, page, MessageJson::of);
  }

  private static Reply forward(Actor caller, Request request) {
    MessageId source = request.messageId();
    RequestObject body = request.body();
    Forward forward =
        Form.of(body, Forward.of(source, List.of()))
            .required(
                "conversation_ids",
                field -> body.ids(field, ConversationId::new),
                (nowhere, ids) -> Forward.of(source, ids))
            .optional("include_author", body::flag, Forward::withAuthor)
            .optional("client_id", body::string, Forward::withClientId)
            .result();
    List<Sent> copies = caller.messages().forward(forward);
    List<MessageJson> messages = copies.stream().map(Sent::message).map(MessageJson::of).toList();
    return copies.stream().allMatch(Sent::isRetry) ? Reply.ok(messages) : Reply.created(messages);
  }
}
