package chat.parlor.http.internal.conversation;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationQuery.Empty;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.conversation.Unread;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.User;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.MessageJson;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a sidebar shows: rooms and direct conversations apart, and their unread counts. */
public final class InboxRoutes {
  record UnreadJson(long total, long mentions) {}

  record RoomCountJson(UUID roomId, long count) {
    static RoomCountJson of(ConversationView view) {
      return new RoomCountJson(view.id().value(), view.unreadCount());
    }
  }

  record DirectCountJson(UUID userId, long count) {
    static DirectCountJson of(ConversationView view) {
      return new DirectCountJson(
          view.other().orElseThrow().user().id().value(), view.unreadCount());
    }
  }

  record RoomRowJson(
      UUID roomId,
      String name,
      @Nullable String description,
      int memberCount,
      int onlineCount,
      long unreadCount,
      @Nullable MessageJson lastMessage) {
    static RoomRowJson of(ConversationView view) {
      Conversation room = view.conversation();
      return new RoomRowJson(
          room.id().value(),
          room.name().orElseThrow(),
          room.description().orElse(null),
          room.memberCount(),
          view.onlineCount(),
          view.unreadCount(),
          view.lastMessage().map(MessageJson::of).orElse(null));
    }
  }

  record DirectRowJson(
      UUID conversationId,
      UUID userId,
      String username,
      String displayName,
      @Nullable String avatarUrl,
      boolean online,
      @Nullable Instant lastSeen,
      long unreadCount,
      @Nullable MessageJson lastMessage) {
    static DirectRowJson of(ConversationView view) {
      Member other = view.other().orElseThrow();
      User user = other.user();
      return new DirectRowJson(
          view.id().value(),
          user.id().value(),
          user.username(),
          user.displayName(),
          user.avatarUrl().orElse(null),
          other.presence().isOnline(),
          other.presence().lastSeen().orElse(null),
          view.unreadCount(),
          view.lastMessage().map(MessageJson::of).orElse(null));
    }
  }

  private InboxRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/me/unread", InboxRoutes::total);
    routes.get("/rooms/unread-counts", InboxRoutes::roomCounts);
    routes.get("/rooms/conversations", InboxRoutes::roomRows);
    routes.get("/dms/unread-counts", InboxRoutes::directCounts);
    routes.get("/dms/conversations", InboxRoutes::directRows);
  }

  private static Reply total(Actor caller, Request request) {
    Unread unread = caller.conversations().totalUnread();
    return Reply.ok(new UnreadJson(unread.messages(), unread.mentions()));
  }

  private static Reply roomCounts(Actor caller, Request request) {
    var page = caller.conversations().list(rooms(), request.query().pageOrAll());
    return Reply.page(request, page, RoomCountJson::of);
  }

  private static Reply roomRows(Actor caller, Request request) {
    var page = caller.conversations().list(rooms().withEmpty(Empty.LAST), request.query().page());
    return Reply.page(request, page, RoomRowJson::of);
  }

  private static Reply directCounts(Actor caller, Request request) {
    var page =
        caller.conversations().list(directs().withUnreadOnly(true), request.query().pageOrAll());
    return Reply.page(request, page, DirectCountJson::of);
  }

  private static Reply directRows(Actor caller, Request request) {
    var page =
        caller.conversations().list(directs().withEmpty(Empty.OMITTED), request.query().page());
    return Reply.page(request, page, DirectRowJson::of);
  }

  private static ConversationQuery rooms() {
    return ConversationQuery.all().withKind(ConversationKind.ROOM, ConversationKind.CHANNEL);
  }

  private static ConversationQuery directs() {
    return ConversationQuery.all().withKind(ConversationKind.DIRECT);
  }
}
