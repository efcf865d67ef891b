package chat.parlor.http.internal.search;

import chat.parlor.Actor;
import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.routing.internal.Query;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Ids;
import chat.parlor.wire.internal.MessageJson;
import chat.parlor.wire.internal.RoomJson;
import chat.parlor.wire.internal.UserJson;
import java.util.List;
import java.util.Optional;

/** One search box for users, rooms and messages. */
public final class SearchRoutes {
  private SearchRoutes() {}

  record Found(List<UserJson> users, List<RoomJson> rooms, List<MessageJson> messages) {}

  public static void addTo(Routes routes) {
    routes.get("/search", SearchRoutes::search);
  }

  private static Reply search(Actor caller, Request request) {
    Query query = request.query();
    String text = query.text("q").orElseThrow(() -> Refusal.invalid("q", "is required"));
    Optional<ConversationId> conversation =
        query
            .text("conversation_id")
            .map(id -> new ConversationId(Ids.parse("conversation_id", id)));
    PageRequest page = query.page();
    Page<Message> messages =
        conversation
            .map(id -> caller.search().messages(id, text, page))
            .orElseGet(() -> caller.search().messages(text, page));
    List<UserJson> users = List.of();
    List<RoomJson> rooms = List.of();
    // The cursor is that of the messages, so the rest comes once.
    if (conversation.isEmpty() && page.cursor().isEmpty()) {
      users = caller.people().search(text, page).items().stream().map(UserJson::of).toList();
      rooms = caller.search().rooms(text, page).items().stream().map(RoomJson::of).toList();
    }
    var found = new Found(users, rooms, messages.items().stream().map(MessageJson::of).toList());
    return Reply.ok(found).withNext(request, messages);
  }
}
