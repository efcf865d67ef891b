package chat.parlor.application.internal.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.user.People;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.internal.SearchQuery;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Username;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Looking users up. */
public final class PeopleUseCases implements People {
  private static final int MAX_PRESENCES = 100;

  private final Core core;

  public PeopleUseCases(Core core) {
    this.core = core;
  }

  @Override
  public User get(UserId id) {
    return core.read(stores -> stores.user(id));
  }

  @Override
  public Page<User> search(String query, PageRequest page) {
    String key = new SearchQuery(query).nameKey();
    if (!page.cursor().map(Username::isValid).orElse(true)) throw Slice.badCursor();
    var users =
        core.read(
            stores -> stores.users().search(key, page.cursor().orElse(""), Slice.fetchSize(page)));
    return Slice.of(users, page, user -> user.username().toLowerCase(Locale.ROOT));
  }

  @Override
  public Presence presence(UserId id) {
    var presence = presence(List.of(id)).get(id);
    if (presence == null) throw Refusals.userNotFound();
    return presence;
  }

  @Override
  public Map<UserId, Presence> presence(Collection<UserId> ids) {
    var wanted = new LinkedHashSet<>(ids);
    if (wanted.size() > MAX_PRESENCES) {
      throw Refusal.invalid("user_ids", "must name at most " + MAX_PRESENCES + " users");
    }
    return core.read(
        stores -> {
          wanted.retainAll(stores.usersById(wanted).keySet());
          var stored = stores.presence().lastSeen(wanted);
          var found = new LinkedHashMap<UserId, Presence>();
          wanted.forEach(
              id ->
                  found.put(id, core.hub().ask(audience -> audience.presence(id, stored.get(id)))));
          return Collections.unmodifiableMap(found);
        });
  }
}
