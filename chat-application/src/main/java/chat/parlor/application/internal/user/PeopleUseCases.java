package chat.parlor.application.internal.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Presences;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.user.People;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.internal.SearchQuery;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Other users, as one user may see them. */
public final class PeopleUseCases implements People {
  private static final int MAX_PRESENCES = 100;

  private final Core core;
  private final UserId viewer;

  public PeopleUseCases(Core core, UserId viewer) {
    this.core = core;
    this.viewer = viewer;
  }

  @Override
  public User get(UserId id) {
    return core.read(stores -> Regards.toward(stores, viewer, id).show(stores.user(id)));
  }

  @Override
  public Map<UserId, User> getAll(Collection<UserId> ids) {
    return Map.copyOf(core.read(stores -> Regards.showById(stores, viewer, ids)));
  }

  @Override
  public Page<User> search(String query, PageRequest page) {
    return core.read(
        stores ->
            UserPages.search(stores, query, page).as(some -> Regards.show(stores, viewer, some)));
  }

  @Override
  public Page<User> searchOnline(String query, PageRequest page) {
    var wanted = new SearchQuery(query);
    return core.read(
        stores -> {
          var online = stores.users().findAll(Presences.online(stores, core.hub(), viewer));
          return UserPages.of(
              stores, viewer, online.stream().filter(wanted.users()).toList(), page);
        });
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
    var found =
        core.read(
            stores -> {
              var existing =
                  stores.users().findAll(wanted).stream()
                      .filter(user -> !user.isDeleted())
                      .map(User::id)
                      .toList();
              return Presences.of(stores, core.hub(), Regards.toward(stores, viewer, existing));
            });
    var inOrder = new LinkedHashMap<UserId, Presence>();
    wanted.stream().filter(found::containsKey).forEach(id -> inOrder.put(id, found.get(id)));
    return Collections.unmodifiableMap(inOrder);
  }
}
