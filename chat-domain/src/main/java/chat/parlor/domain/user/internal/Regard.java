package chat.parlor.domain.user.internal;

import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;

/**
 * How one user stands toward a viewer. Every rule of privacy is here.
 *
 * @param isContact whether the user has made the viewer a contact
 * @param blocks whether the user has blocked the viewer
 * @param isBlocked whether the viewer has blocked the user
 */
public record Regard(
    Privacy privacy, boolean isSelf, boolean isContact, boolean blocks, boolean isBlocked) {

  /** The user's profile as the viewer may see it. */
  public User show(User user) {
    if (isSelf) return user;
    return user.toBuilder()
        .ban(null)
        .avatarUrl(admits(privacy.avatarShownTo()) ? user.avatarUrl().orElse(null) : null)
        .build();
  }

  /** Hidden presence reads like that of someone who has never been online. */
  public Presence show(Presence presence) {
    return showsPresence() ? presence : Presence.offline(null);
  }

  public boolean showsPresence() {
    return admits(privacy.lastSeenShownTo()) && !blocks;
  }

  /** Refuses a viewer who may not write to the user. */
  public void requireOpenToMessages() {
    requireOpen(privacy.directMessagesFrom(), "direct messages");
  }

  /** Refuses a viewer who may not invite or add the user to a room. */
  public void requireOpenToInvitations() {
    requireOpen(privacy.invitesFrom(), "invitations");
  }

  /** A block and a setting are refused alike, so that nobody is told that they are blocked. */
  private void requireOpen(Circle circle, String what) {
    if (isBlocked) throw Refusals.blocked();
    if (blocks || !admits(circle)) throw Refusals.notAccepted(what);
  }

  private boolean admits(Circle circle) {
    return isSelf || circle == Circle.EVERYONE || (circle == Circle.CONTACTS && isContact);
  }
}
