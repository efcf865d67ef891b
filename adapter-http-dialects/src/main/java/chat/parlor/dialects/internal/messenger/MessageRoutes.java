package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.Message;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import java.util.List;

/** Sending, reading, editing, deleting and forwarding messages. */
final class MessageRoutes {
  private static final List<ContentType> TYPES = List.of(ContentType.values());
  private static final int MAX_THREAD = 500;
  private static final int MAX_TARGETS = 50;

  private MessageRoutes() {}

  static void addTo(Routes routes) {
    routes.post("/api/v1/messages", MessageRoutes::send);
    // The id is a chat's for GET and a message's for the rest, and OpenAPI gives a path one name.
    routes.get("/api/v1/messages/{id}", MessageRoutes::list);
    routes.put("/api/v1/messages/{id}", MessageRoutes::edit);
    routes.delete("/api/v1/messages/{id}", MessageRoutes::delete);
    routes.get("/api/v1/messages/{message_id}/thread", MessageRoutes::thread);
    routes.post("/api/v1/messages/{message_id}/forward", MessageRoutes::forward);
    routes.post("/api/v1/messages/{message_id}/forward-bulk", MessageRoutes::forwardBulk);
  }

  static List<Message> history(Actor caller, ConversationId chat, HistoryQuery query, int limit) {
    var kept = query.withIncludeDeleted(false);
    return Paging.first(
        limit, page -> caller.messages().history(Target.conversation(chat), kept, page));
  }

  /** Each is looked up by itself, so they are counted first. */
  static List<Long> targets(RequestObject body) {
    var targets = body.integers("target_chat_ids").stream().distinct().toList();
    if (targets.isEmpty() || targets.size() > MAX_TARGETS) {
      throw Refusal.invalid("target_chat_ids", "must name 1 to " + MAX_TARGETS + " chats");
    }
    return targets;
  }

  private static Reply send(Actor caller, Request request) {
    var body = request.body();
    var target = Target.conversation(caller.numbers().conversation(body.integer("chat_id")));
    var draft =
        Form.of(body, Draft.of(target, ""))
            .optional("text", body::string, (blank, text) -> Draft.of(target, text))
            .optional("type", field -> body.choice(field, TYPES), Draft::withContentType)
            .optional("client_message_id", body::string, Draft::withClientId)
            .optional(
                "reply_to_message_id",
                field -> caller.numbers().message(body.integer(field)),
                Draft::withReplyTo)
            .result();
    return Reply.created(MessageJson.sent(caller, List.of(caller.messages().send(draft))).get(0));
  }

  private static Reply list(Actor caller, Request request) {
    int limit = Paging.limit(request, 50);
    var chat = caller.numbers().conversation(request.pathNumber("id"));
    var query =
        Paging.beforeId(request)
            .map(
                id -> HistoryQuery.all().withBeforeSeq(caller.numbers().lastSeqBelow(chat, id) + 1))
            .orElseGet(HistoryQuery::all);
    return Reply.ok(MessageJson.all(caller, history(caller, chat, query, limit)));
  }

  private static Reply edit(Actor caller, Request request) {
    String text = request.body().string("text");
    var message = caller.numbers().message(request.pathNumber("id"));
    return Reply.ok(MessageJson.of(caller, caller.messages().edit(message, text)));
  }

  private static Reply delete(Actor caller, Request request) {
    boolean forAll = request.query().flag("for_all");
    var message = caller.numbers().message(request.pathNumber("id"));
    if (forAll) {
      caller.messages().delete(message);
    } else {
      caller.messages().hide(message);
    }
    return Reply.noContent();
  }

  private static Reply thread(Actor caller, Request request) {
    int limit = request.query().integer("limit", 1, MAX_THREAD).orElse(100);
    var root = Lookups.message(caller, request).id();
    var thread =
        Paging.stream(limit, page -> caller.messages().thread(root, page))
            .filter(message -> !message.isDeleted());
    return Reply.ok(MessageJson.all(caller, thread.limit(limit).toList()));
  }

  private static Reply forward(Actor caller, Request request) {
    return Reply.created(
        copy(caller, request, List.of(request.body().integer("target_chat_id"))).get(0));
  }

  private static Reply forwardBulk(Actor caller, Request request) {
    return Reply.created(copy(caller, request, targets(request.body())));
  }

  private static List<MessageJson> copy(Actor caller, Request request, List<Long> targets) {
    var body = request.body();
    var source = Lookups.messageId(caller, request);
    var forward =
        Form.of(
                body,
                Forward.of(source, targets.stream().map(caller.numbers()::conversation).toList()))
            .optional("include_author", body::flag, Forward::withAuthor)
            .result();
    return MessageJson.sent(caller, caller.messages().forward(forward));
  }
}
