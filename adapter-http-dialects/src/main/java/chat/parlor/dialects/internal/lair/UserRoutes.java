package chat.parlor.dialects.internal.lair;

import chat.parlor.Actor;
import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.dialects.internal.FieldNames;
import chat.parlor.domain.user.User;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiFunction;

/** The caller's own profile, and finding other users. */
record UserRoutes(Accounts accounts) {
  record UnreadJson(long total, Map<UUID, Long> byRoom, Map<UUID, Long> byDm) {
    static UnreadJson of(Actor caller) {
      var byRoom = new TreeMap<UUID, Long>();
      var byDm = new TreeMap<UUID, Long>();
      var query = ConversationQuery.all().withUnreadOnly(true);
      for (var view : caller.conversations().list(query, PageRequest.all()).items()) {
        long count = view.unreadCount();
        view.conversation()
            .otherThan(caller.id())
            .ifPresentOrElse(
                other -> byDm.put(other.value(), count),
                () -> byRoom.put(view.id().value(), count));
      }
      long total = byRoom.values().stream().mapToLong(Long::longValue).sum();
      return new UnreadJson(total, byRoom, byDm);
    }
  }

  record MeJson(UserJson.Own user, UnreadJson unreadCounts) {}

  record UpdatedJson(UserJson.Own user) {}

  record EntryJson(UserJson user, boolean online) {}

  record UsersJson(List<EntryJson> users, boolean hasMore, long totalCount) {}

  void addTo(Routes routes) {
    routes.get("/api/v1/users", UserRoutes::list);
    routes.get("/api/v1/users/me", (caller, request) -> me(caller));
    routes.patch(
        "/api/v1/users/me",
        (caller, request) -> Problems.withAccountCodes(() -> update(caller, request)));
    routes.get("/api/v1/users/{user_id}", UserRoutes::get);
  }

  private static Reply me(Actor caller) {
    return Reply.ok(new MeJson(UserJson.Own.of(caller), UnreadJson.of(caller)));
  }

  private Reply update(Actor caller, Request request) {
    var body = request.body();
    String present = UserJson.Own.of(caller).email();
    Optional<String> email =
        Form.of(body, Optional.<String>empty())
            .optional("email", body::string, (none, given) -> Optional.of(given))
            .result();
    // A form that is sent whole repeats the present address, with no password.
    if (email.isPresent() && (body.has("current_password") || !email.get().equals(present))) {
      accounts
          .of(request.caller(), request.device())
          .changeEmail(body.string("current_password"), email.get());
    }
    return Reply.ok(new UpdatedJson(UserJson.Own.of(caller)));
  }

  private static Reply get(Actor caller, Request request) {
    var user = caller.people().get(request.userId());
    return Reply.ok(
        new EntryJson(UserJson.of(user), caller.people().presence(user.id()).isOnline()));
  }

  private static Reply list(Actor caller, Request request) {
    var query = request.query();
    Form.checkAll(() -> query.flag("online_only"), () -> Paging.of(query));
    var people = caller.people();
    BiFunction<String, PageRequest, Page<User>> search =
        query.flag("online_only") ? people::searchOnline : people::search;
    var page =
        FieldNames.of("q", "search")
            .call(() -> search.apply(query.text("search").orElse(""), Paging.of(query)));
    var presence = people.presence(page.items().stream().map(User::id).toList());
    var users = new ArrayList<EntryJson>();
    for (var user : page.items()) {
      var seen = presence.get(user.id());
      users.add(new EntryJson(UserJson.of(user), seen != null && seen.isOnline()));
    }
    return Reply.ok(new UsersJson(users, Paging.hasMore(page), Paging.total(page)));
  }
}
