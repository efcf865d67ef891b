package chat.parlor.application.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;

/**
 * Those whom the acting user has blocked: at most 5,000. A block stops direct messages, typing and
 * invitations both ways, and hides the user's presence from the one who is blocked. Both still read
 * their old messages, and meet in the rooms that they share.
 */
public interface Blocks {
  /** Those who are blocked, in order of username. */
  Page<User> list(PageRequest page);

  /**
   * Blocks a user, and revokes the open invitations between the two. Twice changes nothing.
   *
   * @throws Refusal {@code user_not_found}, {@code self_chosen} or {@code list_full}
   */
  void add(UserId user);

  /** Lifts a block. It changes nothing if they are not blocked. */
  void remove(UserId user);
}
