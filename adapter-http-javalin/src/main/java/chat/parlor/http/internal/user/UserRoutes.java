package chat.parlor.http.internal.user;

import chat.parlor.Actor;
import chat.parlor.application.Page;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Query;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Ids;
import chat.parlor.wire.internal.PresenceJson;
import chat.parlor.wire.internal.UserJson;
import java.util.List;

/** Finding other users, and whether they are online. */
public final class UserRoutes {
  private UserRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/users", UserRoutes::search);
    routes.get("/users/{user_id}", UserRoutes::get);
    routes.get("/presence", UserRoutes::presence);
  }

  private static Reply search(Actor caller, Request request) {
    Query query = request.query();
    String text = query.text("q").orElse("");
    Page<User> found =
        query.flag("online")
            ? caller.people().searchOnline(text, query.page())
            : caller.people().search(text, query.page());
    return Reply.page(request, found, UserJson::of);
  }

  private static Reply get(Actor caller, Request request) {
    return Reply.ok(UserJson.of(caller.people().get(request.userId())));
  }

  private static Reply presence(Actor caller, Request request) {
    List<UserId> users =
        request.query().list("user_ids").stream()
            .map(id -> new UserId(Ids.parse("user_ids", id)))
            .toList();
    if (users.isEmpty()) throw Refusal.invalid("user_ids", "is required");
    return Reply.ok(
        caller.people().presence(users).entrySet().stream()
            .map(each -> PresenceJson.of(each.getKey(), each.getValue()))
            .toList());
  }
}
