package chat.parlor.dialects.internal.lair;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.routing.internal.Query;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Messages, in rooms and between two users. To Lair a deleted one does not exist. */
final class MessageRoutes {
  record MessageJson(
      UUID id, UUID author, TargetJson target, String content, boolean edited, Instant createdAt) {
    static MessageJson of(Message message) {
      return new MessageJson(
          message.id().value(),
          message.senderId().value(),
          TargetJson.of(message),
          message.content(),
          message.editedAt().isPresent(),
          message.createdAt());
    }
  }

  record OneJson(MessageJson message) {}

  record MessagesJson(List<MessageJson> messages, boolean hasMore, long totalCount) {}

  record UnreadJson(long unreadCount) {}

  private MessageRoutes() {}

  static void addTo(Routes routes) {
    routes.post("/api/v1/messages", MessageRoutes::send);
    routes.get("/api/v1/messages", MessageRoutes::history);
    routes.post("/api/v1/messages/read", MessageRoutes::markRead);
    routes.patch("/api/v1/messages/{message_id}", MessageRoutes::edit);
    routes.delete("/api/v1/messages/{message_id}", MessageRoutes::delete);
  }

  private static Reply send(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(() -> TargetJson.in(body), () -> body.string("content"));
    var sent = caller.messages().send(Draft.of(TargetJson.in(body), body.string("content")));
    return Reply.created(new OneJson(MessageJson.of(sent.message())));
  }

  private static Reply history(Actor caller, Request request) {
    var query = request.query();
    Form.checkAll(
        () -> TargetJson.in(query),
        () -> query.time("before"),
        () -> query.time("after"),
        () -> Paging.of(query));
    var wanted = bounds(query);
    var page = caller.messages().history(TargetJson.in(query), wanted, Paging.of(query));
    var messages =
        page.items().stream()
            .sorted(Comparator.comparingLong(Message::seq).reversed())
            .map(MessageJson::of)
            .toList();
    return Reply.ok(new MessagesJson(messages, Paging.hasMore(page), Paging.total(page)));
  }

  /** With {@code after} alone the page starts right after it, so that polling leaves no hole. */
  private static HistoryQuery bounds(Query query) {
    var all = HistoryQuery.all().withIncludeDeleted(false);
    var since = query.time("after").map(all::withAfter);
    return query
        .time("before")
        .map(since.orElse(all)::withBefore)
        .or(() -> since.map(bounded -> bounded.withAfterSeq(0)))
        .orElse(all);
  }

  private static Reply edit(Actor caller, Request request) {
    var edited = caller.messages().edit(request.messageId(), request.body().string("content"));
    return Reply.ok(new OneJson(MessageJson.of(edited)));
  }

  private static Reply delete(Actor caller, Request request) {
    caller.messages().delete(request.messageId());
    return SuccessJson.reply();
  }

  private static Reply markRead(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(() -> TargetJson.in(body), () -> upTo(body));
    // The newest message also tells which conversation the target is, without making one.
    var page =
        caller.messages().history(TargetJson.in(body), HistoryQuery.all(), PageRequest.first(1));
    var newest = page.items().stream().findFirst();
    var last = upTo(body).map(caller.messages()::get).or(() -> newest);
    if (!last.map(Message::conversationId).equals(newest.map(Message::conversationId))) {
      throw Refusal.invalid("up_to", "must be a message of the target");
    }
    if (last.isEmpty()) return Reply.ok(new UnreadJson(0));
    var conversation = last.get().conversationId();
    caller.conversations().markRead(conversation, last.get().seq());
    return Reply.ok(new UnreadJson(caller.conversations().get(conversation).unreadCount()));
  }

  private static Optional<MessageId> upTo(RequestObject body) {
    return body.has("up_to") ? Optional.of(new MessageId(body.id("up_to"))) : Optional.empty();
  }
}
