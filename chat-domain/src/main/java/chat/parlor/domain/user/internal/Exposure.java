package chat.parlor.domain.user.internal;

import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.UserId;
import java.util.Set;

/** All that decides who sees what of one user, for telling many of them at once. */
public record Exposure(UserId user, Privacy privacy, Set<UserId> contacts, Set<UserId> blocked) {
  /** Each list is held in memory while its owner is subscribed. */
  private static final int MAX_LISTED = 5_000;

  public Exposure {
    contacts = Set.copyOf(contacts);
    blocked = Set.copyOf(blocked);
  }

  /** Good for what the viewer is shown. It does not know whom the viewer has blocked. */
  public Regard toward(UserId viewer) {
    return new Regard(
        privacy, viewer.equals(user), contacts.contains(viewer), blocked.contains(viewer), false);
  }

  /** Whether either has blocked the other. */
  public boolean isPartedFrom(Exposure other) {
    return blocked.contains(other.user) || other.blocked.contains(user);
  }

  /**
   * Refuses to put {@code other} on {@code list}, one of this user's two, if they cannot go there.
   */
  public void requireRoomOn(Set<UserId> list, UserId other) {
    if (other.equals(user)) throw Refusals.selfChosen();
    if (list.size() >= MAX_LISTED && !list.contains(other)) throw Refusals.listFull(MAX_LISTED);
  }
}
