package chat.parlor.http.internal.conversation;

import chat.parlor.Actor;
import chat.parlor.application.conversation.Changes;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.SyncState;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.message.MessageId;
import chat.parlor.routing.internal.Query;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.ConversationJson;
import chat.parlor.wire.internal.MemberJson;
import chat.parlor.wire.internal.MessageJson;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Conversations of every kind: listing them, moving their markers, and catching up. */
public final class ConversationRoutes {
  private static final List<ConversationKind> KINDS = List.of(ConversationKind.values());

  private enum Archived {
    FALSE,
    TRUE,
    ALL
  }

  record SyncJson(String epoch, Map<ConversationId, Long> revs) {}

  record ChangesJson(
      ConversationJson conversation,
      List<MessageJson> messages,
      List<MemberJson> members,
      List<UUID> hidden,
      long rev,
      boolean more) {
    static ChangesJson of(Changes changes) {
      return new ChangesJson(
          ConversationJson.of(changes.conversation()),
          changes.messages().stream().map(MessageJson::of).toList(),
          changes.members().stream().map(MemberJson::of).toList(),
          changes.hidden().stream().map(MessageId::value).toList(),
          changes.rev(),
          changes.more());
    }
  }

  private ConversationRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/conversations", ConversationRoutes::list);
    routes.get("/conversations/{conversation_id}", ConversationRoutes::get);
    routes.put("/dms/{user_id}", ConversationRoutes::direct);
    routes.post("/conversations/{conversation_id}/read", ConversationRoutes::markRead);
    routes.post("/conversations/{conversation_id}/delivered", ConversationRoutes::markDelivered);
    routes.get("/sync", ConversationRoutes::sync);
    routes.get("/conversations/{conversation_id}/changes", ConversationRoutes::changes);
  }

  private static Reply list(Actor caller, Request request) {
    var page = caller.conversations().list(filter(request.query()), request.query().page());
    return Reply.page(request, page, ConversationJson::of);
  }

  private static ConversationQuery filter(Query query) {
    ConversationQuery filter =
        switch (query.choice("archived", List.of(Archived.values())).orElse(Archived.FALSE)) {
          case FALSE -> ConversationQuery.inbox();
          case TRUE -> ConversationQuery.inbox().withArchived(true);
          case ALL -> ConversationQuery.all().withPinnedFirst(true);
        };
    ConversationKind[] kinds =
        query.list("kind").stream()
            .map(kind -> Choices.parse("kind", kind, KINDS))
            .toArray(ConversationKind[]::new);
    if (kinds.length > 0) filter = filter.withKind(kinds[0], kinds);
    return filter.withText(query.text("q").orElse(""));
  }

  private static Reply get(Actor caller, Request request) {
    return Reply.ok(ConversationJson.of(caller.conversations().get(request.conversationId())));
  }

  private static Reply direct(Actor caller, Request request) {
    return Reply.ok(ConversationJson.of(caller.conversations().direct(request.userId())));
  }

  private static Reply markRead(Actor caller, Request request) {
    caller.conversations().markRead(request.conversationId(), request.body().integer("seq"));
    return Reply.noContent();
  }

  private static Reply markDelivered(Actor caller, Request request) {
    caller.conversations().markDelivered(request.conversationId(), request.body().integer("seq"));
    return Reply.noContent();
  }

  private static Reply sync(Actor caller, Request request) {
    SyncState state = caller.conversations().sync();
    return Reply.ok(new SyncJson(state.epoch(), state.revs()));
  }

  private static Reply changes(Actor caller, Request request) {
    ConversationId id = request.conversationId();
    long since = request.query().integer("since").orElse(0L);
    Changes changes =
        request
            .query()
            .limit()
            .map(limit -> caller.conversations().changes(id, since, limit))
            .orElseGet(() -> caller.conversations().changes(id, since));
    return Reply.ok(ChangesJson.of(changes));
  }
}
