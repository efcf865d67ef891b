package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.User;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Who is in a chat, and the ways in and out. */
final class MemberRoutes {
  record MemberJson(long id, long userId, String role, Instant joinedAt) {
    static MemberJson of(Member member) {
      return of(member.membership(), member.user());
    }

    static MemberJson of(Membership membership, User user) {
      return new MemberJson(
          membership.number(),
          user.number(),
          Choices.name(membership.role()),
          membership.joinedAt());
    }
  }

  record LinkJson(long chatId, String token, String inviteUrl) {}

  private MemberRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/api/v1/chats/{chat_id}/members", MemberRoutes::list);
    routes.post("/api/v1/chats/{chat_id}/members", MemberRoutes::add);
    routes.patch("/api/v1/chats/{chat_id}/members/{user_id}/role", MemberRoutes::setRole);
    routes.delete("/api/v1/chats/{chat_id}/members/{user_id}", MemberRoutes::remove);
    routes.post("/api/v1/chats/{chat_id}/bans/{user_id}", MemberRoutes::ban);
    routes.delete("/api/v1/chats/{chat_id}/bans/{user_id}", MemberRoutes::unban);
    routes.post("/api/v1/chats/{chat_id}/join", MemberRoutes::join);
    routes.post("/api/v1/chats/{chat_id}/leave", MemberRoutes::leave);
    routes.post("/api/v1/chats/{chat_id}/invite-link", MemberRoutes::makeLink);
    routes.post("/api/v1/chats/join-by-invite", MemberRoutes::followLink);
  }

  /** All the members, or only the caller where the core will not list the rest. */
  static List<MemberJson> inSight(Actor caller, ConversationView view) {
    try {
      return members(caller, view);
    } catch (Refusal refusal) {
      if (!refusal.code().equals("not_allowed")) throw refusal;
      return List.of(self(caller, view));
    }
  }

  private static List<MemberJson> members(Actor caller, ConversationView view) {
    if (view.conversation().kind().isRoom()) {
      return caller.rooms().members(view.id(), PageRequest.all()).items().stream()
          .map(MemberJson::of)
          .toList();
    }
    return Stream.concat(Stream.of(self(caller, view)), view.other().map(MemberJson::of).stream())
        .sorted(Comparator.comparingLong(MemberJson::id))
        .toList();
  }

  private static MemberJson self(Actor caller, ConversationView view) {
    return MemberJson.of(view.membership(), caller.people().get(caller.id()));
  }

  private static Reply list(Actor caller, Request request) {
    return Reply.ok(members(caller, caller.conversations().get(Lookups.chat(caller, request))));
  }

  private static Reply add(Actor caller, Request request) {
    long user = request.body().integer("user_id");
    var room = Lookups.room(caller, request);
    return Reply.created(MemberJson.of(caller.rooms().add(room, caller.numbers().user(user))));
  }

  private static Reply setRole(Actor caller, Request request) {
    var role = request.body().choice("role", List.of(Role.values()));
    var room = Lookups.room(caller, request);
    return Reply.ok(
        MemberJson.of(caller.rooms().setRole(room, Lookups.user(caller, request), role)));
  }

  private static Reply remove(Actor caller, Request request) {
    caller.rooms().remove(Lookups.room(caller, request), Lookups.user(caller, request));
    return Reply.noContent();
  }

  private static Reply ban(Actor caller, Request request) {
    caller.rooms().ban(Lookups.room(caller, request), Lookups.user(caller, request));
    return Reply.noContent();
  }

  private static Reply unban(Actor caller, Request request) {
    caller.rooms().unban(Lookups.room(caller, request), Lookups.user(caller, request));
    return Reply.noContent();
  }

  private static Reply join(Actor caller, Request request) {
    var room = Lookups.room(caller, request);
    caller.rooms().join(room);
    return ChatJson.ok(caller, room);
  }

  private static Reply leave(Actor caller, Request request) {
    caller.rooms().leave(Lookups.room(caller, request));
    return Reply.noContent();
  }

  private static Reply makeLink(Actor caller, Request request) {
    String token = caller.inviteLinks().create(Lookups.room(caller, request)).token();
    return Reply.ok(
        new LinkJson(
            request.pathNumber("chat_id"), token, request.publicUrl() + "/#/join?token=" + token));
  }

  private static Reply followLink(Actor caller, Request request) {
    return ChatJson.ok(caller, caller.inviteLinks().join(request.body().string("token")).id());
  }
}
