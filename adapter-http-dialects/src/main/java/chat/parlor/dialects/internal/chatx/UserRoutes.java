package chat.parlor.dialects.internal.chatx;

import chat.parlor.Actor;
import chat.parlor.application.account.Registration;
import chat.parlor.application.admin.UserEntry;
import chat.parlor.dialects.internal.NewPasswords;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Making, listing and deleting users, for administrators. */
final class UserRoutes {
  private static final Pattern USERNAME = Pattern.compile("[A-Za-z0-9_]{3,30}");

  record UserJson(
      long userId,
      String username,
      @Nullable String email,
      String role,
      @Nullable String imagePath,
      Instant createdAt) {
    static UserJson of(UserEntry entry) {
      var user = entry.user();
      return new UserJson(
          user.number(),
          user.username(),
          entry.account().map(Account::email).orElse(null),
          Choices.name(user.role()),
          ImagePaths.of(user),
          user.createdAt());
    }
  }

  record UsersJson(List<UserJson> users, long total, int page, int limit) {}

  record CreatedJson(long userId) {}

  private UserRoutes() {}

  static void addTo(Routes routes) {
    routes.post("/auth/users", UserRoutes::create);
    routes.get("/auth/users", UserRoutes::list);
    routes.get("/auth/users/{user_id}", UserRoutes::get);
    routes.delete("/auth/users/{user_id}", UserRoutes::delete);
  }

  private static Reply create(Actor caller, Request request) {
    requireAdministrator(caller);
    var body = request.body();
    Form.checkAll(
        () -> username(body), () -> body.string("email"), () -> NewPasswords.in(body, "password"));
    var registration =
        Registration.of(username(body), body.string("email"), body.string("password"));
    var entry = caller.administration().createUser(registration, SiteRole.USER);
    return Reply.created(new CreatedJson(entry.user().number()));
  }

  private static Reply list(Actor caller, Request request) {
    var paging = Paging.of(request, 20);
    var page = caller.administration().users("", paging.request());
    var users = page.items().stream().map(UserJson::of).toList();
    return Reply.ok(
        new UsersJson(users, page.total().orElseThrow(), paging.page(), paging.limit()));
  }

  private static Reply get(Actor caller, Request request) {
    return Reply.ok(UserJson.of(caller.administration().user(target(caller, request))));
  }

  private static Reply delete(Actor caller, Request request) {
    caller.administration().deleteUser(target(caller, request));
    return Reply.empty();
  }

  private static UserId target(Actor caller, Request request) {
    requireAdministrator(caller);
    return caller.numbers().user(request.pathNumber("user_id"));
  }

  /** Lets the core refuse anyone else before their input is looked at. */
  private static void requireAdministrator(Actor caller) {
    caller.administration().user(caller.id());
  }

  private static String username(RequestObject body) {
    String name = body.string("username");
    if (USERNAME.matcher(name).matches()) return name;
    throw Refusal.invalid("username", "must be 3 to 30 letters, digits or underscores");
  }
}
