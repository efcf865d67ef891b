package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;

/** What a user arranges in a chat for themselves alone. */
final class OwnViewRoutes {
  record MutingJson(long chatId, long userId, boolean muted) {
    static Reply ok(Actor caller, ConversationView view) {
      long user = caller.people().get(caller.id()).number();
      return Reply.ok(new MutingJson(view.conversation().number(), user, view.ownView().isMuted()));
    }
  }

  private OwnViewRoutes() {}

  static void addTo(Routes routes) {
    var same = PreferenceUpdate.empty();
    routes.post("/api/v1/chats/{chat_id}/archive", setting(same.withArchived(true)));
    routes.post("/api/v1/chats/{chat_id}/unarchive", setting(same.withArchived(false)));
    routes.post("/api/v1/chats/{chat_id}/pin-chat", setting(same.withPinned(true)));
    routes.post("/api/v1/chats/{chat_id}/unpin-chat", setting(same.withPinned(false)));
    routes.get("/api/v1/chats/{chat_id}/notifications", OwnViewRoutes::muting);
    routes.put("/api/v1/chats/{chat_id}/notifications", OwnViewRoutes::mute);
    routes.post("/api/v1/chats/{chat_id}/clear", OwnViewRoutes::clear);
  }

  private static Routes.Route setting(PreferenceUpdate update) {
    return (caller, request) -> Reply.ok(ChatJson.of(caller, prefer(caller, request, update)));
  }

  private static Reply muting(Actor caller, Request request) {
    return MutingJson.ok(caller, caller.conversations().get(Lookups.chat(caller, request)));
  }

  private static Reply mute(Actor caller, Request request) {
    var update = PreferenceUpdate.empty().withMuted(request.body().flag("muted"));
    return MutingJson.ok(caller, prefer(caller, request, update));
  }

  private static Reply clear(Actor caller, Request request) {
    caller.conversations().clear(Lookups.chat(caller, request));
    return Reply.noContent();
  }

  private static ConversationView prefer(Actor caller, Request request, PreferenceUpdate update) {
    return caller.conversations().setPreferences(Lookups.chat(caller, request), update);
  }
}
