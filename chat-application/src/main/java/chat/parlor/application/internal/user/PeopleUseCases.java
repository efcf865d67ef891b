package chat.parlor.application.internal.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.user.People;
import chat.parlor.domain.internal.SearchQuery;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Username;
import java.util.List;
import java.util.Locale;

/** Looking users up. */
public final class PeopleUseCases implements People {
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
    String key = new SearchQuery(query).key();
    if (!page.cursor().map(Username::isValid).orElse(true)) throw Slice.badCursor();
    var users =
        core.read(
            stores -> stores.users().search(key, page.cursor().orElse(""), Slice.fetchSize(page)));
    return Slice.of(users, page, user -> user.username().toLowerCase(Locale.ROOT));
  }

  @Override
  public Presence presence(UserId id) {
    var stored = core.read(stores -> stores.presence().lastSeen(List.of(stores.user(id).id())));
    return core.hub().ask(audience -> audience.presence(id, stored.get(id)));
  }
}
