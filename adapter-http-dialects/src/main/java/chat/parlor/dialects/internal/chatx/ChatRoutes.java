package chat.parlor.dialects.internal.chatx;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Direct chats, and groups, which are rooms and channels. */
final class ChatRoutes {
  private static final int MAX_PARTICIPANTS = 1_000;

  record ChatsJson(List<?> chats, long total, int page, int limit) {}

  record CreatedJson(long chatId) {}

  private ChatRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/chat/chats/dms", ChatRoutes::directs);
    routes.post("/chat/chats/dms", ChatRoutes::openDirect);
    routes.get("/chat/chats/groups", ChatRoutes::groups);
    routes.post("/chat/chats/groups", ChatRoutes::createGroup);
    routes.get("/chat/chats/{chat_id}", ChatRoutes::get);
  }

  private static Reply directs(Actor caller, Request request) {
    var paging = Paging.of(request, 20);
    var query = ConversationQuery.all().withKind(ConversationKind.DIRECT);
    var page = caller.conversations().list(query, paging.request());
    var chats = page.items().stream().map(ChatJson.Direct::of).toList();
    return Reply.ok(
        new ChatsJson(chats, page.total().orElseThrow(), paging.page(), paging.limit()));
  }

  private static Reply groups(Actor caller, Request request) {
    var paging = Paging.of(request, 20);
    var query = ConversationQuery.all().withKind(ConversationKind.ROOM, ConversationKind.CHANNEL);
    var page = caller.conversations().list(query, paging.request());
    var creators =
        caller
            .people()
            .getAll(page.items().stream().map(view -> view.conversation().createdBy()).toList());
    var chats = page.items().stream().map(view -> ChatJson.Group.of(view, creators)).toList();
    return Reply.ok(
        new ChatsJson(chats, page.total().orElseThrow(), paging.page(), paging.limit()));
  }

  private static Reply openDirect(Actor caller, Request request) {
    var other = caller.numbers().user(Inputs.id(request.body(), "other_user_id"));
    if (other.equals(caller.id())) throw Refusal.invalid("other_user_id", "must not be your own");
    return Reply.created(
        new CreatedJson(caller.conversations().direct(other).conversation().number()));
  }

  private static Reply createGroup(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(() -> Inputs.filled(body, "name"), () -> participants(body));
    var numbers = participants(body);
    var found = caller.numbers().users(numbers);
    // The single lookup refuses a number that is nobody's.
    var members =
        numbers.stream()
            .map(one -> found.containsKey(one) ? found.get(one) : caller.numbers().user(one))
            .toList();
    var room =
        caller
            .rooms()
            .create(NewRoom.named(body.string("name")).withPublic(false).withMembers(members));
    return Reply.created(new CreatedJson(room.conversation().number()));
  }

  private static List<Long> participants(RequestObject body) {
    return Inputs.ids(body, "participant_ids", MAX_PARTICIPANTS);
  }

  private static Reply get(Actor caller, Request request) {
    var view =
        caller.conversations().get(caller.numbers().conversation(request.pathNumber("chat_id")));
    var chat = view.conversation();
    boolean isGroup = chat.kind().isRoom();
    var users = caller.people().getAll(List.of(caller.id(), chat.createdBy()));
    var self =
        ChatJson.Participant.of(Objects.requireNonNull(users.get(caller.id())), view.membership());
    return Reply.ok(
        new ChatJson(
            chat.number(),
            isGroup ? "group" : "direct",
            chat.name().orElse(""),
            isGroup ? Objects.requireNonNull(users.get(chat.createdBy())).number() : 0,
            isGroup ? members(caller, view.id(), self) : pair(view, self),
            chat.createdAt()));
  }

  /** Where the core keeps the list from the caller, as in a channel, they see only themselves. */
  private static List<ChatJson.Participant> members(
      Actor caller, ConversationId room, ChatJson.Participant self) {
    try {
      var members = caller.rooms().members(room, PageRequest.all()).items();
      return members.stream().map(ChatJson.Participant::of).toList();
    } catch (Refusal refusal) {
      if (refusal.code().equals("not_allowed")) return List.of(self);
      throw refusal;
    }
  }

  private static List<ChatJson.Participant> pair(ConversationView view, ChatJson.Participant self) {
    return Stream.concat(Stream.of(self), view.other().map(ChatJson.Participant::of).stream())
        .sorted(Comparator.comparingLong(ChatJson.Participant::userId))
        .toList();
  }
}
