package chat.parlor.dialects.internal.chatx;

import chat.parlor.Actor;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.presence.Presence;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Unread counts, marking as read, and who is online. */
final class NotificationRoutes {
  private static final int MAX_USERS = 100;

  record TotalJson(long totalUnreadCount) {}

  record UnreadJson(long chatId, long unreadCount) {}

  record StatusJson(long userId, boolean isOnline, @Nullable Instant lastSeen) {
    static StatusJson of(long user, Presence presence) {
      return new StatusJson(user, presence.isOnline(), presence.lastSeen().orElse(null));
    }
  }

  record StatusesJson(List<StatusJson> statuses) {}

  private NotificationRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/chat/notifications/unread", NotificationRoutes::total);
    routes.get("/chat/chats/{chat_id}/unread", NotificationRoutes::unread);
    routes.post("/chat/chats/read", NotificationRoutes::markRead);
    routes.post("/chat/users/online-status", NotificationRoutes::statuses);
  }

  private static Reply total(Actor caller, Request request) {
    return Reply.ok(new TotalJson(caller.conversations().totalUnread().messages()));
  }

  private static Reply unread(Actor caller, Request request) {
    long chat = request.pathNumber("chat_id");
    var view = caller.conversations().get(caller.numbers().conversation(chat));
    return Reply.ok(new UnreadJson(chat, view.unreadCount()));
  }

  private static Reply markRead(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(() -> Inputs.id(body, "chat_id"), () -> Inputs.id(body, "message_id"));
    var chat = caller.numbers().conversation(body.integer("chat_id"));
    var message = caller.messages().get(caller.numbers().message(body.integer("message_id")));
    if (!message.conversationId().equals(chat)) {
      throw Refusal.of(
          Refusal.Kind.NOT_FOUND, "message_not_found", "This chat has no such message.");
    }
    caller.conversations().markRead(chat, message.seq());
    return Reply.empty();
  }

  /** One status for each id as it was asked. Nobody reads like one who has never been online. */
  private static Reply statuses(Actor caller, Request request) {
    var numbers = Inputs.ids(request.body(), "user_ids", MAX_USERS);
    var users = caller.numbers().users(numbers);
    var presence = caller.people().presence(users.values());
    var statuses = new ArrayList<StatusJson>();
    for (long number : numbers) {
      var known = Optional.ofNullable(users.get(number)).map(presence::get);
      statuses.add(StatusJson.of(number, known.orElseGet(() -> Presence.offline(null))));
    }
    return Reply.ok(new StatusesJson(statuses));
  }
}
