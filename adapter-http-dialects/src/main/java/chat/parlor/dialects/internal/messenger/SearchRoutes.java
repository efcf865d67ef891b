package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.Stream;

/** Finding users, chats and messages. */
final class SearchRoutes {
  private static final int MIN_USER_QUERY = 2;

  record DiscoveredJson(@JsonUnwrapped ChatJson chat, boolean isMember) {}

  record FoundJson(List<UserJson.Brief> users, List<ChatJson> chats, List<MessageJson> messages) {}

  private SearchRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/api/v1/users/search", SearchRoutes::users);
    routes.get("/api/v1/chats/discover", SearchRoutes::discover);
    routes.get("/api/v1/messages/search", SearchRoutes::messages);
    routes.get("/api/v1/search", SearchRoutes::everything);
  }

  private static Reply users(Actor caller, Request request) {
    return Reply.ok(findUsers(caller, text(request), Paging.limit(request, 20)));
  }

  private static Reply discover(Actor caller, Request request) {
    var rooms =
        Paging.first(
            Paging.limit(request, 30), page -> caller.rooms().discover(text(request), page));
    return Reply.ok(
        ChatJson.ofRooms(caller, rooms).stream()
            .map(chat -> new DiscoveredJson(chat, chat.own().myRole() != null))
            .toList());
  }

  private static Reply messages(Actor caller, Request request) {
    int limit = Paging.limit(request, 50);
    String text = text(request);
    var chat = request.query().integer("chat_id").map(caller.numbers()::conversation);
    var found =
        Paging.first(
            limit,
            page ->
                chat.isPresent()
                    ? caller.search().messages(chat.get(), text, page)
                    : caller.search().messages(text, page));
    return Reply.ok(MessageJson.all(caller, found));
  }

  private static Reply everything(Actor caller, Request request) {
    String text = text(request);
    int users = Paging.limit(request, "users_limit", 10);
    int chats = Paging.limit(request, "chats_limit", 10);
    int messages = Paging.limit(request, "messages_limit", 10);
    var found = Paging.first(messages, page -> caller.search().messages(text, page));
    return Reply.ok(
        new FoundJson(
            findUsers(caller, text, users),
            findChats(caller, text, chats),
            MessageJson.all(caller, found)));
  }

  private static List<UserJson.Brief> findUsers(Actor caller, String text, int limit) {
    String name = text.strip().replaceFirst("^@", "").strip();
    if (name.codePointCount(0, name.length()) < MIN_USER_QUERY) return List.of();
    return UserJson.Brief.all(
        caller, Paging.first(limit, page -> caller.people().search(name, page)));
  }

  /** Groups and channels, and in the places that those leave, the caller's private chats. */
  private static List<ChatJson> findChats(Actor caller, String text, int limit) {
    var rooms = Paging.first(limit, page -> caller.search().rooms(text, page));
    var query = ConversationQuery.all().withKind(ConversationKind.DIRECT).withText(text);
    var directs = Paging.first(limit, page -> caller.conversations().list(query, page));
    return Stream.concat(
            ChatJson.ofRooms(caller, rooms).stream(), ChatJson.all(caller, directs).stream())
        .limit(limit)
        .toList();
  }

  private static String text(Request request) {
    return request.query().text("query").orElse("");
  }
}
