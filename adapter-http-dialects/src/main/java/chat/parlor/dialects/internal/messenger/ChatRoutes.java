package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.dialects.internal.FieldNames;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Listing, making, changing and deleting chats. */
final class ChatRoutes {
  private static final int MAX_MEMBER_IDS = 1_000;
  private static final FieldNames TITLE = FieldNames.of("name", "title");

  record DetailedJson(@JsonUnwrapped ChatJson chat, List<MemberRoutes.MemberJson> members) {}

  private ChatRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/api/v1/chats", ChatRoutes::list);
    routes.post("/api/v1/chats", ChatRoutes::create);
    routes.getThatWrites("/api/v1/chats/saved", ChatRoutes::saved);
    routes.get("/api/v1/chats/{chat_id}", ChatRoutes::get);
    routes.delete("/api/v1/chats/{chat_id}", ChatRoutes::delete);
    routes.patch("/api/v1/chats/{chat_id}/title", ChatRoutes::setTitle);
    routes.patch("/api/v1/chats/{chat_id}/profile", ChatRoutes::setProfile);
  }

  private static Reply list(Actor caller, Request request) {
    int limit = Paging.limit(request, 50);
    var list =
        ChatList.of(
            caller, request.query().flag("archived"), request.query().text("query").orElse(""));
    var views =
        Paging.beforeId(request)
            .map(id -> list.after(id, limit))
            .orElseGet(() -> list.first(limit));
    return Reply.ok(ChatJson.all(caller, views));
  }

  private static Reply create(Actor caller, Request request) {
    var body = request.body();
    var type = body.choice("type", List.of(ChatType.values()));
    if (type == ChatType.PRIVATE) return Reply.ok(ChatJson.of(caller, openPrivate(caller, body)));
    var kind = type == ChatType.CHANNEL ? ConversationKind.CHANNEL : ConversationKind.ROOM;
    var settings =
        Form.of(body, RoomUpdate.empty().withKind(kind).withPublic(false))
            .required("title", body::string, RoomUpdate::withName)
            .optional("description", body::string, RoomUpdate::withDescription)
            .optional("is_public", body::flag, RoomUpdate::withPublic)
            .required(
                "handle", field -> handle(body), (so, handle) -> so.withHandle(handle.orElse(null)))
            .result();
    var room = NewRoom.of(settings).withMembers(members(caller, body));
    return ChatJson.ok(caller, TITLE.call(() -> caller.rooms().create(room)).id());
  }

  private static ConversationView openPrivate(Actor caller, RequestObject body) {
    if (isPublic(body)) throw Refusal.invalid("is_public", "must be false for a private chat");
    var others = members(caller, body).stream().filter(user -> !user.equals(caller.id())).toList();
    if (others.size() != 1) throw Refusal.invalid("member_ids", "must name exactly one other user");
    return caller.conversations().direct(others.get(0));
  }

  private static Optional<String> handle(RequestObject body) {
    var handle = body.optionalString("handle").map(UserRoutes::unlessBlank);
    if (handle.isEmpty() && isPublic(body)) {
      throw Refusal.invalid("handle", "is required for a public chat");
    }
    return handle;
  }

  private static boolean isPublic(RequestObject body) {
    return body.has("is_public") && body.flag("is_public");
  }

  private static Collection<UserId> members(Actor caller, RequestObject body) {
    List<Long> numbers = body.has("member_ids") ? body.integers("member_ids") : List.of();
    if (numbers.size() > MAX_MEMBER_IDS) {
      throw Refusal.invalid("member_ids", "must name at most " + MAX_MEMBER_IDS + " users");
    }
    var users = caller.numbers().users(numbers);
    if (!users.keySet().containsAll(numbers)) {
      throw Refusal.of(
          Refusal.Kind.NOT_FOUND, "user_not_found", "There is no such user. Check member_ids.");
    }
    return users.values();
  }

  private static Reply saved(Actor caller, Request request) {
    return Reply.ok(ChatJson.of(caller, caller.conversations().saved()));
  }

  private static Reply get(Actor caller, Request request) {
    var view = caller.conversations().get(Lookups.chat(caller, request));
    return Reply.ok(
        new DetailedJson(ChatJson.of(caller, view), MemberRoutes.inSight(caller, view)));
  }

  private static Reply setTitle(Actor caller, Request request) {
    return update(caller, request, RoomUpdate.empty().withName(request.body().string("title")));
  }

  private static Reply setProfile(Actor caller, Request request) {
    var body = request.body();
    var update =
        Form.of(body, RoomUpdate.empty())
            .optional("title", body::string, RoomUpdate::withName)
            .clearable("description", body::string, RoomUpdate::withDescription)
            .clearable(
                "avatar_url",
                body::string,
                (so, url) -> so.withAvatarUrl(UserRoutes.unlessBlank(url)))
            .result();
    return update(caller, request, update);
  }

  private static Reply update(Actor caller, Request request, RoomUpdate update) {
    var room = Lookups.room(caller, request);
    return ChatJson.ok(caller, TITLE.call(() -> caller.rooms().update(room, update)).id());
  }

  private static Reply delete(Actor caller, Request request) {
    boolean forAll = request.query().flag("for_all");
    var chat = caller.conversations().get(Lookups.chat(caller, request)).conversation();
    if (chat.kind() == ConversationKind.SAVED) {
      caller.conversations().clear(chat.id());
    } else if (!forAll) {
      caller.conversations().remove(chat.id());
    } else if (chat.kind().isRoom()) {
      caller.rooms().delete(chat.id());
    } else {
      throw Refusal.of(
          Refusal.Kind.FORBIDDEN,
          "not_allowed",
          "A private chat can be deleted only for yourself.");
    }
    return Reply.noContent();
  }
}
