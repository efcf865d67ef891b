package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import java.util.function.BiConsumer;

/** The caller's contacts and blocks. */
final class ContactRoutes {
  private ContactRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/api/v1/users/contacts", ContactRoutes::contacts);
    routes.post("/api/v1/users/contacts/by-email", ContactRoutes::addByEmail);
    routes.post(
        "/api/v1/users/{user_id}/contacts", ofUser((caller, user) -> caller.contacts().add(user)));
    routes.delete(
        "/api/v1/users/{user_id}/contacts",
        ofUser((caller, user) -> caller.contacts().remove(user)));
    routes.get("/api/v1/users/blocked", ContactRoutes::blocked);
    routes.post(
        "/api/v1/users/{user_id}/block", ofUser((caller, user) -> caller.blocks().add(user)));
    routes.delete(
        "/api/v1/users/{user_id}/block", ofUser((caller, user) -> caller.blocks().remove(user)));
  }

  private static Reply contacts(Actor caller, Request request) {
    return Reply.ok(UserJson.Brief.all(caller, caller.contacts().list(PageRequest.all()).items()));
  }

  private static Reply addByEmail(Actor caller, Request request) {
    caller.contacts().addByEmail(request.body().string("email"));
    return Reply.noContent();
  }

  private static Reply blocked(Actor caller, Request request) {
    return Reply.ok(UserJson.Brief.all(caller, caller.blocks().list(PageRequest.all()).items()));
  }

  private static Routes.Route ofUser(BiConsumer<Actor, UserId> change) {
    return (caller, request) -> {
      change.accept(caller, Lookups.user(caller, request));
      return Reply.noContent();
    };
  }
}
