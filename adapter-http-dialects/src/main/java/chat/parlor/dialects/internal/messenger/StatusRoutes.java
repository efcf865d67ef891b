package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Moving the caller's delivery and read markers. */
final class StatusRoutes {
  private enum Status {
    MESSAGE_DELIVERED,
    MESSAGE_READ
  }

  record MarkersJson(@Nullable Long lastDeliveredMessageId, @Nullable Long lastReadMessageId) {}

  private StatusRoutes() {}

  static void addTo(Routes routes) {
    routes.post("/api/v1/messages/status", StatusRoutes::mark);
  }

  private static Reply mark(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(
        () -> body.integer("chat_id"), () -> body.integer("message_id"), () -> status(body));
    var chat = caller.numbers().conversation(body.integer("chat_id"));
    long number = body.integer("message_id");
    // By its place, since a message that the caller has hidden still moves a marker.
    long seq = caller.numbers().lastSeqBelow(chat, number) + 1;
    if (!caller.numbers().ofSeq(chat, seq).equals(OptionalLong.of(number))) {
      throw Lookups.messageNotFound("This chat has no such message. Check the id.");
    }
    if (status(body) == Status.MESSAGE_READ) {
      caller.conversations().markRead(chat, seq);
    } else {
      caller.conversations().markDelivered(chat, seq);
    }
    var own = caller.conversations().get(chat).membership();
    return Reply.ok(
        new MarkersJson(
            numberAt(caller, chat, own.deliveredSeq()), numberAt(caller, chat, own.readSeq())));
  }

  private static Status status(RequestObject body) {
    return body.choice("status", List.of(Status.values()));
  }

  private static @Nullable Long numberAt(Actor caller, ConversationId chat, long seq) {
    var number = caller.numbers().ofSeq(chat, seq);
    return number.isPresent() ? number.getAsLong() : null;
  }
}
