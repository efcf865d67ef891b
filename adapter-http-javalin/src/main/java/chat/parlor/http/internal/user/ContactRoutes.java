package chat.parlor.http.internal.user;

import chat.parlor.Actor;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.UserJson;
import java.util.function.BiConsumer;

/** The caller's contacts and blocks. */
public final class ContactRoutes {
  private ContactRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/me/contacts", ContactRoutes::contacts);
    routes.post("/me/contacts", ContactRoutes::addByEmail);
    routes.put("/me/contacts/{user_id}", ofUser((caller, user) -> caller.contacts().add(user)));
    routes.delete(
        "/me/contacts/{user_id}", ofUser((caller, user) -> caller.contacts().remove(user)));
    routes.get("/me/blocks", ContactRoutes::blocks);
    routes.put("/me/blocks/{user_id}", ofUser((caller, user) -> caller.blocks().add(user)));
    routes.delete("/me/blocks/{user_id}", ofUser((caller, user) -> caller.blocks().remove(user)));
  }

  private static Reply contacts(Actor caller, Request request) {
    return Reply.page(request, caller.contacts().list(request.query().page()), UserJson::of);
  }

  private static Reply addByEmail(Actor caller, Request request) {
    return Reply.created(UserJson.of(caller.contacts().addByEmail(request.body().string("email"))));
  }

  private static Reply blocks(Actor caller, Request request) {
    return Reply.page(request, caller.blocks().list(request.query().page()), UserJson::of);
  }

  private static Routes.Route ofUser(BiConsumer<Actor, UserId> change) {
    return (caller, request) -> {
      change.accept(caller, request.userId());
      return Reply.noContent();
    };
  }
}
