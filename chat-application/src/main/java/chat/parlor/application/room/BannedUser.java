package chat.parlor.application.room;

import chat.parlor.domain.room.Ban;
import chat.parlor.domain.user.User;

/** A ban, and the user whom it keeps out. */
public interface BannedUser {
  User user();

  Ban ban();
}
