package chat.parlor.dialects.internal.chatx;

import chat.parlor.Actor;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reading, sending, editing and deleting messages. */
final class MessageRoutes {
  record MessageJson(
      long messageId,
      long chatId,
      long senderId,
      String senderUsername,
      @Nullable String senderImagePath,
      String content,
      Instant sentAt,
      @Nullable Instant editedAt,
      boolean isDeleted) {
    static MessageJson of(Message message, long chat, Map<UserId, User> senders) {
      var sender = Objects.requireNonNull(senders.get(message.senderId()));
      return new MessageJson(
          message.number(),
          chat,
          sender.number(),
          sender.username(),
          ImagePaths.of(sender),
          message.content(),
          message.createdAt(),
          message.editedAt().orElse(null),
          message.isDeleted());
    }
  }

  record MessagesJson(List<MessageJson> messages, long total, int page, int limit) {}

  record SentJson(long messageId, Instant sentAt) {}

  private MessageRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/chat/chats/{chat_id}/messages", MessageRoutes::list);
    routes.post("/chat/messages", MessageRoutes::send);
    routes.put("/chat/messages/{message_id}", MessageRoutes::edit);
    routes.delete("/chat/messages/{message_id}", MessageRoutes::delete);
  }

  private static Reply list(Actor caller, Request request) {
    long chat = request.pathNumber("chat_id");
    var paging = Paging.of(request, 50);
    var target = Target.conversation(caller.numbers().conversation(chat));
    var page = caller.messages().history(target, HistoryQuery.all(), paging.request());
    var senders = caller.people().getAll(page.items().stream().map(Message::senderId).toList());
    var messages = page.items().stream().map(one -> MessageJson.of(one, chat, senders)).toList();
    return Reply.ok(
        new MessagesJson(messages, page.total().orElseThrow(), paging.page(), paging.limit()));
  }

  private static Reply send(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(() -> Inputs.id(body, "chat_id"), () -> Inputs.filled(body, "content"));
    var chat = caller.numbers().conversation(body.integer("chat_id"));
    var message = caller.messages().send(chat, body.string("content"));
    return Reply.created(new SentJson(message.number(), message.createdAt()));
  }

  private static Reply edit(Actor caller, Request request) {
    String content = Inputs.filled(request.body(), "content");
    caller.messages().edit(caller.numbers().message(request.pathNumber("message_id")), content);
    return Reply.empty();
  }

  private static Reply delete(Actor caller, Request request) {
    caller.messages().deleteOwn(caller.numbers().message(request.pathNumber("message_id")));
    return Reply.empty();
  }
}
