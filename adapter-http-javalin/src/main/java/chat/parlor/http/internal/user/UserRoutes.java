package chat.parlor.http.internal.user;

import chat.parlor.Actor;
import chat.parlor.application.Page;
import chat.parlor.domain.user.User;
import chat.parlor.http.internal.Query;
import chat.parlor.http.internal.Reply;
import chat.parlor.http.internal.Request;
import chat.parlor.http.internal.Routes;
import chat.parlor.wire.UserJson;

/** Finding other users. */
public final class UserRoutes {
  private UserRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/users", UserRoutes::search);
    routes.get("/users/{user_id}", UserRoutes::get);
  }

  private static Reply search(Actor caller, Request request) {
    Query query = request.query();
    Page<User> found = caller.people().search(query.text("q").orElse(""), query.page());
    return Reply.page(request, found, UserJson::of);
  }

  private static Reply get(Actor caller, Request request) {
    return Reply.ok(UserJson.of(caller.people().get(request.userId())));
  }
}
