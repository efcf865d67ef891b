package chat.parlor.application.internal.core;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.notice.Portrait;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import chat.parlor.domain.user.internal.Regard;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads how users stand toward a viewer, so that whatever is handed out has been through their
 * privacy.
 */
public final class Regards {
  private Regards() {}

  /** For each of these users that exists. */
  public static Map<UserId, Regard> toward(Stores stores, UserId viewer, Collection<UserId> users) {
    var regards = new HashMap<UserId, Regard>();
    stores
        .privacy()
        .toward(viewer, Set.copyOf(users))
        .forEach(
            (user, ties) ->
                regards.put(
                    user,
                    new Regard(
                        ties.privacy(),
                        user.equals(viewer),
                        ties.isContact(),
                        ties.blocks(),
                        ties.isBlocked())));
    return regards;
  }

  public static Regard toward(Stores stores, UserId viewer, UserId user) {
    var regard = toward(stores, viewer, List.of(user)).get(user);
    if (regard == null) throw Refusals.userNotFound();
    return regard;
  }

  /** These users as the viewer may see them, in the same order. */
  public static List<User> show(Stores stores, UserId viewer, List<User> users) {
    var regards = toward(stores, viewer, users.stream().map(User::id).toList());
    return users.stream()
        .map(user -> Objects.requireNonNull(regards.get(user.id())).show(user))
        .toList();
  }

  /** Those of these users who exist, deleted ones too, as the viewer may see them. */
  public static Map<UserId, User> showById(Stores stores, UserId viewer, Collection<UserId> ids) {
    return show(stores, viewer, stores.users().findAll(Set.copyOf(ids))).stream()
        .collect(Collectors.toMap(User::id, user -> user));
  }

  /** A user who exists, deleted or not. */
  public static Portrait portrait(Stores stores, UserId user) {
    return new Portrait(stores.users().find(user).orElseThrow(), exposure(stores, user));
  }

  /** All that decides who sees what of a user who exists. */
  public static Exposure exposure(Stores stores, UserId user) {
    var choices = stores.privacy().of(user);
    return new Exposure(user, choices.privacy(), choices.contacts(), choices.blocked());
  }

  /** Refuses a member of a direct conversation whom its other side does not hear. */
  public static void requireHeard(Stores stores, Seat seat) {
    seat.conversation()
        .otherThan(seat.userId())
        .ifPresent(other -> toward(stores, seat.userId(), other).requireOpenToMessages());
  }
}
