package chat.parlor.application.room;

import chat.parlor.domain.room.Ban;
import chat.parlor.domain.user.User;

/** A ban, and the user whom it keeps out. */
public interface BannedUser {
  /** The profile of whoever is kept out, as far as the acting user may see it. */
  User user();

  /** Who banned them from the room, and when. */
  Ban ban();
}
