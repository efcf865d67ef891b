package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import java.util.Objects;

/** A present or former member of a conversation. */
public interface Member {
  /** Makes one, as for a test of a listener. It equals Parlor's own if it says the same. */
  static Member of(User user, Membership membership, Presence presence) {
    return new SeenMember(
        Objects.requireNonNull(user, "user"),
        Objects.requireNonNull(membership, "membership"),
        Objects.requireNonNull(presence, "presence"));
  }

  /** Their profile, as far as the acting user may see it. */
  User user();

  /** Their role, markers, and when they joined and left. */
  Membership membership();

  /** Their presence when this was read, as far as the acting user may see it. */
  Presence presence();
}
